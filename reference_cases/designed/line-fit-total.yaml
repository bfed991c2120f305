format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/line-fit-total
    operation: line_fit_total
    columns: [id, inputs.x, inputs.y, inputs.u_x, inputs.u_y, expect.slope, expect.intercept, expect.u_slope,
           expect.u_intercept, expect.correlation, expect.chi2]
    rows:
      - [three-points, [1, 2, 4], [1.1, 2.3, 3.6], [0.1, 0.1, 0.2], [0.1, 0.2, 0.3], 0.8903765164516526,
         0.2691822004506189,
         {value: 0.1191409815977604, range: {low: 0.1191409815977604, high: 0.1199161875038827,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.21131917971607622, range: {low: 0.20934621234749615, high: 0.21131917971607622,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.8579708693408713, range: {low: -0.8579708693408713, high: -0.8550934789878907,
         reason: "the adjusted, propagated or Hessian covariance"}}, 1.9398288379630433]
      - [uneven, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.05, 0.2, 0.1, 0.25, 0.1], [0.1,
         0.15, 0.1, 0.3, 0.45], 1.377403412261448, 1.5868041183449721,
         {value: 0.05620543293390626, range: {low: 0.05620543293390626, high: 0.056565878861197016,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.1287008638075158, range: {low: 0.12864570618200397, high: 0.1287008638075158,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.7102136146818332, range: {low: -0.7102136146818332, high: -0.7099189455042493,
         reason: "the adjusted, propagated or Hessian covariance"}}, 0.8994019347760833]
      - [integers, [1, 2, 3, 5, 8], [21, 39, 62, 99, 163], [1, 1, 1, 1, 1], [2, 2, 3, 5, 8],
         20.28817366888042, -0.3030883115980803,
         {value: 3.8273391148677294, range: {low: 3.8273391148677294, high: 3.832153911671579,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 16.87222095350952, range: {low: 16.87222095350952, high: 16.88513056619842,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.8346958078232799, range: {low: -0.8349734557152884, high: -0.8346958078232799,
         reason: "the adjusted, propagated or Hessian covariance"}}, 0.02385947443952121]
      - [falling, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], [1, 0.5, 2, 1, 3, 2], [0.02,
         0.02, 0.05, 0.01, 0.04, 0.08], -0.02638441704220047, 6.179869022006246,
         {value: 0.0009622176942233592, range: {low: 0.0009602338563848467, high: 0.0009622176942233592,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.030284283307172793, range: {low: 0.030284283307172793, high: 0.030370396070799516,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.8651684502457361, range: {low: -0.8659947784007108, high: -0.8651684502457361,
         reason: "the adjusted, propagated or Hessian covariance"}}, 0.6666649445838022]
      - [negative-x, [-40, -25, -20, -10, -5], [-0.82, -0.44, -0.47, -0.11, 0.03], [3, 2, 2, 1, 1], [0.1,
         0.05, 0.05, 0.02, 0.03], 0.025869534972315644, 0.14995994092003118,
         {value: 0.0027892873531587987, range: {low: 0.0027892873531587987, high: 0.0028057579921447534,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.03963886159449647, range: {low: 0.03963886159449647, high: 0.039909357467228866,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.8277223859869316, range: {low: 0.8277223859869316, high: 0.8302896580546115,
         reason: "the adjusted, propagated or Hessian covariance"}}, 2.9747927786378248]
      - [one-ratio, [1, 2.2, 2.9, 4.3, 4.8, 6.1], [1.6, 1.9, 3.5, 3.8, 5.4, 5.7], [0.3, 0.3, 0.3, 0.3, 0.3,
         0.3], [0.4, 0.4, 0.4, 0.4, 0.4, 0.4], 0.900966220265043, 0.4515699180590974,
         {value: 0.11632871024423298, range: {low: 0.11632871024423298, high: 0.11978187230065754,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.4575854529603265, range: {low: 0.4575854529603265, high: 0.46867858837501786,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.9024913678862778, range: {low: -0.9072862665684349, high: -0.9024913678862778,
         reason: "the adjusted, propagated or Hessian covariance"}}, 5.417493491671069]
      - [x-dominates, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.05, 0.2, 0.1, 0.25, 0.1],
         [0.002, 0.001, 0.003, 0.002, 0.001], 1.3939063369879205, 1.5820141470181286,
         {value: 0.022400855977719535, range: {low: 0.02240076804886422, high: 0.022400855977719535,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.07175072387945815, range: {low: 0.0717504232586864, high: 0.07175072387945815,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.6409872518368526, range: {low: -0.6409872518368526, high: -0.6409834009384392,
         reason: "the adjusted, propagated or Hessian covariance"}}, 1.8202713443890406]
      - [small-u-x, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.01, 0.015, 0.01, 0.03, 0.04],
         [0.1, 0.15, 0.1, 0.3, 0.45], 1.3745209186382699, 1.5735772969509,
         {value: 0.04449820022843534, range: {low: 0.04449820022843534, high: 0.044503466279211173,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.10245025178238253, range: {low: 0.10245025178238253, high: 0.10245713826546038,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.7920695518884296, range: {low: -0.7921011704276772, high: -0.7920695518884296,
         reason: "the adjusted, propagated or Hessian covariance"}}, 2.1921171828585324]
      - [small-u-x-falling, [10, 20, 35, 40, 60, 85], [5.91, 5.66, 5.28, 5.11, 4.63, 3.95], [0.1, 0.1, 0.3,
         0.05, 0.2, 0.5], [0.02, 0.02, 0.05, 0.01, 0.04, 0.08], -0.026449942360115126, 6.175356968665332,
         {value: 0.0005721228607358762, range: {low: 0.0005721228607358762, high: 0.0005721670645861754,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.02066453764580562, range: {low: 0.02066453764580562, high: 0.020665596937179526,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.9234203734962178, range: {low: -0.9234285495592996, high: -0.9234203734962178,
         reason: "the adjusted, propagated or Hessian covariance"}}, 2.496418722370865]
      - [zeros-and-repeats, [0, 0, 1, 1, 1, 3, 3, 6, 6], [0, 0.2, 1.9, 1.9, 2.3, 5.8, 6.1, 12.2, 11.9], [0.05,
         0.05, 0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.2], [0.1, 0.1, 0.2, 0.2, 0.2, 0.3, 0.3, 0.5, 0.5],
         1.9757061311065487, 0.08538804604019043,
         {value: 0.060497038176820214, range: {low: 0.060497038176820214, high: 0.060538158589191884,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.09019367487146067, range: {low: 0.09019367487146067, high: 0.09023095232424784,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.47937645175280297, range: {low: -0.48003969883087555, high: -0.47937645175280297,
         reason: "the adjusted, propagated or Hessian covariance"}}, 2.9928097728466754]
      - [tiny, [5.0e-10, 1.2e-09, 2.9e-09, 4.1e-09, 7.3e-09], [2.3e-09, 3.1e-09, 5.6e-09, 6.9e-09, 1.18e-08],
         [5.0e-11, 2.0e-10, 1.0e-10, 2.5e-10, 1.0e-10], [1.0e-10, 1.5e-10, 1.0e-10, 3.0e-10, 4.5e-10],
         1.377403412261448, 1.5868041183449722e-09,
         {value: 0.05620543293390626, range: {low: 0.05620543293390626, high: 0.056565878861197016,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 1.287008638075158e-10, range: {low: 1.2864570618200396e-10, high: 1.287008638075158e-10,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.7102136146818332, range: {low: -0.7102136146818332, high: -0.7099189455042493,
         reason: "the adjusted, propagated or Hessian covariance"}}, 0.8994019347760833]
      - [huge-integers, [500000000, 1200000000, 2900000000, 4100000000, 7300000000], [2300000000, 3100000000,
         5600000000, 6900000000, 11800000000], [50000000, 200000000, 100000000, 250000000, 100000000],
         [100000000, 150000000, 100000000, 300000000, 450000000], 1.377403412261448, 1586804118.3449721,
         {value: 0.05620543293390626, range: {low: 0.05620543293390626, high: 0.056565878861197016,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 128700863.80751581, range: {low: 128645706.18200397, high: 128700863.80751581,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.7102136146818332, range: {low: -0.7102136146818332, high: -0.7099189455042493,
         reason: "the adjusted, propagated or Hessian covariance"}}, 0.8994019347760833]
      - [offset, [0.5, 1.2, 2.9, 4.1, 7.3], [1000.0088, 1000.0163, 1000.0324, 1000.0459, 1000.0771], [0.05,
         0.2, 0.1, 0.25, 0.1], [0.001, 0.001, 0.002, 0.002, 0.003], 0.010055936665642515, 1000.0038178297152,
         {value: 0.0004389677452730222, range: {low: 0.0004378697541485111, high: 0.0004389677452730222,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.0011255367430983072, range: {low: 0.0011255367430983072, high: 0.0011278015507513752,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.6582071522931527, range: {low: -0.6599365097517839, high: -0.6582071522931527,
         reason: "the adjusted, propagated or Hessian covariance"}}, 0.1750263595966409]
      - [offset-x, [10000.5, 10001.2, 10002.9, 10004.1, 10007.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.005, 0.02,
         0.01, 0.025, 0.01], [0.01, 0.015, 0.01, 0.03, 0.045], 1.377403412261448, -13772.447318496133,
         {value: 0.005620543293390626, range: {low: 0.005620543293390626, high: 0.005656587886119701,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 56.21457417462643, range: {low: 56.21457417462643, high: 56.57501238909365,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.9999999870113678, range: {low: -0.999999987176512, high: -0.9999999870113678,
         reason: "the adjusted, propagated or Hessian covariance"}}, 89.94019347760833]
      - [long, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24], [3.75,
         4.7, 5.35, 6.14, 6.81, 7.76, 8.82, 9.48, 10.41, 11.05, 11.88, 12.64, 13.07, 14.37, 15.1, 15.9, 16.26,
         17.05, 18.02, 18.91, 19.86, 20.59, 21.5, 22.07], [0.1, 0.2, 0.3, 0.1, 0.2, 0.3, 0.1, 0.2, 0.3, 0.1,
         0.2, 0.3, 0.1, 0.2, 0.3, 0.1, 0.2, 0.3, 0.1, 0.2, 0.3, 0.1, 0.2, 0.3], [0.11, 0.12, 0.13, 0.14, 0.15,
         0.16, 0.17, 0.18, 0.19, 0.2, 0.21, 0.22, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.31, 0.32,
         0.33, 0.34], 0.797461700611182, 3.0099030357603738,
         {value: 0.00765067177567773, range: {low: 0.007646019960313647, high: 0.00765067177567773,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.08603126273934598, range: {low: 0.08601726815885248, high: 0.08603126273934598,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.8045052513156238, range: {low: -0.8045052513156238, high: -0.8044339142527595,
         reason: "the adjusted, propagated or Hessian covariance"}}, 8.365415792336533]
      - [triplicates, [0, 0, 0, 2, 2, 2, 5, 5, 5, 10, 10, 10, 20, 20, 20, 50, 50, 50, 100, 100, 100], [0.029,
         0.032, 0.0, 0.292, 0.257, 0.276, 0.551, 0.548, 0.56, 1.117, 1.139, 1.127, 2.207, 2.191, 2.204, 5.557,
         5.496, 5.527, 11.033, 10.975, 11.021], [0.1, 0.1, 0.1, 0.108, 0.108, 0.108, 0.12, 0.12, 0.12, 0.14,
         0.14, 0.14, 0.18, 0.18, 0.18, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5], [0.02, 0.02, 0.02, 0.0208, 0.0208,
         0.0208, 0.022, 0.022, 0.022, 0.024, 0.024, 0.024, 0.028, 0.028, 0.028, 0.04, 0.04, 0.04, 0.06, 0.06,
         0.06], 0.10975637373524355, 0.02613594487065576,
         {value: 0.0003851513535917827, range: {low: 0.00038504636527088824, high: 0.0003851513535917827,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: 0.007497249071936519, range: {low: 0.007496419608449934, high: 0.007497249071936519,
         reason: "the adjusted, propagated or Hessian covariance"}},
         {value: -0.4889837718615734, range: {low: -0.4889837718615734, high: -0.4888115578333864,
         reason: "the adjusted, propagated or Hessian covariance"}}, 12.03501090141436]

  - id: designed/line-fit-total/two-minima
    operation: line_fit_total
    note: Iterating from the weighted line ends in a minimum of χ² that is not the lowest.
    tags: [extreme]
    inputs:
      x: [1, 2, 3, 4, 5]
      y: [-0.4, 4.2, 1.8, 1.3, 4.4]
      u_x: [0.1, 1.0, 0.1, 0.1, 0.2]
      u_y: [2.0, 0.2, 2.0, 1.0, 0.1]
    expect:
      slope: 1.494136679672421
      intercept: -3.012054741204922
      u_slope: {value: 0.43439038626698456, range: {low: 0.43439038626698456, high: 0.45894861227632866,
           reason: "the adjusted, propagated or Hessian covariance"}}
      u_intercept: {value: 2.085296676681564, range: {low: 2.085296676681564, high: 2.262763571863204,
           reason: "the adjusted, propagated or Hessian covariance"}}
      correlation: {value: -0.9903605465245878, range: {low: -0.9919089395078897, high: -0.9903605465245878,
           reason: "the adjusted, propagated or Hessian covariance"}}
      chi2: 10.933088501890232

  - id: designed/line-fit-total/exact-x
    operation: line_fit_total
    note: Some x are exact. Software that needs the weight 1 / u_x² cannot take them.
    tags: [extreme]
    inputs:
      x: [0.5, 1.2, 2.9, 4.1, 7.3]
      y: [2.3, 3.1, 5.6, 6.9, 11.8]
      u_x: [0, 0, 0.1, 0, 0.1]
      u_y: [0.1, 0.15, 0.1, 0.3, 0.45]
    expect:
      slope: 1.3639693392298216
      intercept: 1.5750312939766917
      u_slope: {value: 0.049776744931550175, range: {low: 0.04926079847985034, high: 0.049776744931550175,
           reason: "the adjusted, propagated or Hessian covariance"}}
      u_intercept: {value: 0.10198052895724533, range: {low: 0.10188982996085763, high: 0.10198052895724533,
           reason: "the adjusted, propagated or Hessian covariance"}}
      correlation: {value: -0.7120404055720133, range: {low: -0.7120404055720133, high: -0.7114302344537604,
           reason: "the adjusted, propagated or Hessian covariance"}}
      chi2: 2.0276280052633577

  - id: designed/line-fit-total/two-points
    note: A two-point calibration leaves no degrees of freedom, so right software may ask for a third point.
    tags: [extreme]
    operation: line_fit_total
    inputs: {x: [4.01, 7], y: [171.2, -3.4], u_x: [0.01, 0.02], u_y: [0.6, 0.4]}
    expect:
      slope: -58.39464882943144
      intercept: 405.3625418060201
      u_slope: 0.498873744799221
      u_intercept: 2.565771895094511
      correlation: -0.9628425129663027
      chi2: 0

  - id: designed/line-fit-total/refuse
    operation: line_fit_total
    refuse: true
    columns: [id, inputs.x, inputs.y, inputs.u_x, inputs.u_y]
    rows:
      - [one-point, [1], [2], [0.1], [0.1]]
      - [one-x, [2, 2, 2], [1, 2, 3], [0.1, 0.1, 0.1], [0.1, 0.1, 0.1]]
      - [unequal-lengths, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0.05, 0.2, 0.1, 0.25], [0.1,
         0.15, 0.1, 0.3, 0.45]]
      - [no-uncertainty, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [0, 0, 0, 0, 0], [0, 0, 0, 0,
         0]]
      - [negative-u, [0.5, 1.2, 2.9, 4.1, 7.3], [2.3, 3.1, 5.6, 6.9, 11.8], [-0.05, 0.2, 0.1, 0.25, 0.1],
         [0.1, 0.15, 0.1, 0.3, 0.45]]
      - [vertical, [-1, 1, -1, 1], [-5, -5, 5, 5], [1, 1, 1, 1], [1, 1, 1, 1]]
      - [no-direction, [-1, 1, -1, 1], [-1, -1, 1, 1], [1, 1, 1, 1], [1, 1, 1, 1]]
