format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/global-risk
    operation: global_risk
    columns: [id, inputs.mean, inputs.sd, inputs.u, inputs.lower, inputs.upper, inputs.accept_lower, inputs.accept_upper, inputs.distribution,
           expect.consumer, expect.producer, expect.conditional_consumer, expect.conforming]
    rows:
      - [centred, 0, 1, 0.25, -2, 2, ~, ~, ~, {value: 0.008006084834450094, range: {low: 0.0080044, high: 0.0080077,
           reason: "Simpson's rule on a grid"}}, {value: 0.0148508842112549, range: {low: 0.0148489, high: 0.0148528,
           reason: "Simpson's rule on a grid"}}, {value: 0.008448312275038422, range: {low: 0.0084466, high: 0.0084501,
           reason: "Simpson's rule on a grid"}}, {value: 0.9544997361036416, range: {low: 0.95449943, high: 0.95450004,
           reason: "Simpson's rule on a grid"}}]
      - [upper-only, 0, 1, 0.25, ~, 2, ~, ~, ~, {value: 0.004003042417225047, range: {low: 0.00400223, high: 0.00400385,
           reason: "Simpson's rule on a grid"}}, {value: 0.00742544210562745, range: {low: 0.00742448, high: 0.0074264,
           reason: "Simpson's rule on a grid"}}, {value: 0.004110627957488636, range: {low: 0.0041098, high: 0.00411146,
           reason: "Simpson's rule on a grid"}}, {value: 0.9772498680518208, range: {low: 0.97724971, high: 0.97725002,
           reason: "Simpson's rule on a grid"}}]
      - [lower-only, 5.3, 0.4, 0.15, 4.8, ~, 4.9, ~, normal, {value: 0.008156997753971273, range: {low: 0.0081511,
           high: 0.0081629, reason: "Simpson's rule on a grid"}}, {value: 0.07705908904551106, range: {low: 0.0770513,
           high: 0.0770669, reason: "Simpson's rule on a grid"}}, {value: 0.009881902214922487, range: {low: 0.0098747,
           high: 0.0098891, reason: "Simpson's rule on a grid"}}, {value: 0.8943502263331448, range: {low: 0.8943479,
           high: 0.8943525, reason: "Simpson's rule on a grid"}}]
      - [off-centre, 10.06, 0.11, 0.04, 9.8, 10.2, ~, ~, ~, {value: 0.02140461142800681, range: {low: 0.0213963,
           high: 0.0214129, reason: "Simpson's rule on a grid"}}, {value: 0.039791850968888307, range: {low: 0.0397862,
           high: 0.0397975, reason: "Simpson's rule on a grid"}}, {value: 0.024574555616473127, range: {low: 0.0245653,
           high: 0.0245839, reason: "Simpson's rule on a grid"}}, {value: 0.8893942991215887, range: {low: 0.88939331,
           high: 0.88939528, reason: "Simpson's rule on a grid"}}]
      - [unequal-bands, 10.06, 0.11, 0.04, 9.8, 10.2, 9.83, 10.14, ~, {value: 0.0023749522146751, range: {low: 0.00236,
           high: 0.00239, reason: "Simpson's rule on a grid"}}, {value: 0.16362491853788225, range: {low: 0.163609,
           high: 0.163641, reason: "Simpson's rule on a grid"}}, {value: 0.003261650345540365, range: {low: 0.003241,
           high: 0.003282, reason: "Simpson's rule on a grid"}}, {value: 0.8893942991215887, range: {low: 0.88939331,
           high: 0.88939528, reason: "Simpson's rule on a grid"}}]
      - [guarded-rejection, 0.2, 1, 0.3, -1.5, 1.5, -1.9, 1.9, ~, {value: 0.07151263848249821, range: {low: 0.0715088,
           high: 0.0715165, reason: "Simpson's rule on a grid"}}, {value: 0.004016593718022412, range: {low: 0.0040137,
           high: 0.0040195, reason: "Simpson's rule on a grid"}}, {value: 0.07721662289314667, range: {low: 0.0772125,
           high: 0.0772208, reason: "Simpson's rule on a grid"}}, {value: 0.8586340526558466, range: {low: 0.85863318,
           high: 0.85863492, reason: "Simpson's rule on a grid"}}]
      - [small-risk, 0, 1, 0.25, -3, 3, -2.5, 2.5, ~, {value: 1.487809397963188e-05, range: {low: 1.453e-05,
           high: 1.523e-05, reason: "Simpson's rule on a grid"}}, {value: 0.012608453060918392, range: {low: 0.01260832,
           high: 0.01260859, reason: "Simpson's rule on a grid"}}, {value: 1.5109164031115873e-05, range: {low: 1.475e-05,
           high: 1.547e-05, reason: "Simpson's rule on a grid"}}, {value: 0.9973002039367398, range: {low: 0.99729998,
           high: 0.99730042, reason: "Simpson's rule on a grid"}}]
      - [fine-measurement, 0.3, 1, 0.01, -1, 2, ~, ~, ~, {value: 0.0010493362898278465, range: {low: 0.00104893,
           high: 0.00104975, reason: "Simpson's rule on a grid"}}, {value: 0.0010684690330890882, range: {low: 0.00106806,
           high: 0.00106888, reason: "Simpson's rule on a grid"}}, {value: 0.0012221267829059833, range: {low: 0.00122165,
           high: 0.0012226, reason: "Simpson's rule on a grid"}}, 0.8586340526558466]
      - [coarse-measurement, 0, 1, 3, -2, 1.5, ~, ~, ~, {value: 0.03111672273171949, range: {low: 0.031088,
           high: 0.031145, reason: "Simpson's rule on a grid"}}, {value: 0.5227321659460754, range: {low: 0.5227229,
           high: 0.5227415, reason: "Simpson's rule on a grid"}}, {value: 0.07429489054362379, range: {low: 0.074233,
           high: 0.074357, reason: "Simpson's rule on a grid"}}, {value: 0.9104426667829627, range: {low: 0.91044178,
           high: 0.91044355, reason: "Simpson's rule on a grid"}}]
      - [mostly-outside, 3, 1, 0.4, -2, 2, ~, ~, ~, {value: 0.04746468686591649, range: {low: 0.047451, high: 0.047479,
           reason: "Simpson's rule on a grid"}}, {value: 0.0295411995523861, range: {low: 0.029524, high: 0.029559,
           reason: "Simpson's rule on a grid"}}, {value: 0.2688022554915168, range: {low: 0.268727, high: 0.268878,
           reason: "Simpson's rule on a grid"}}, {value: 0.15865496727988518, range: {low: 0.1586506, high: 0.1586594,
           reason: "Simpson's rule on a grid"}}]
      - [lower-limit-of-zero, 0.5, 0.4, 0.1, 0, 1.4, ~, ~, ~, {value: 0.017205743884232464, range: {low: 0.0171991,
           high: 0.0172124, reason: "Simpson's rule on a grid"}}, {value: 0.02648246182362938, range: {low: 0.026476,
           high: 0.0264889, reason: "Simpson's rule on a grid"}}, {value: 0.019712164623829857, range: {low: 0.0197045,
           high: 0.0197198, reason: "Simpson's rule on a grid"}}, {value: 0.8821257536781001, range: {low: 0.8821255,
           high: 0.882126, reason: "Simpson's rule on a grid"}}]
      - [upper-limit-of-zero, -3, 2, 1, -8, 0, ~, ~, ~, {value: 0.0183186744979866, range: {low: 0.0183131,
           high: 0.0183242, reason: "Simpson's rule on a grid"}}, {value: 0.04783171468158645, range: {low: 0.0478276,
           high: 0.0478358, reason: "Simpson's rule on a grid"}}, {value: 0.020411459542039618, range: {low: 0.0204054,
           high: 0.0204175, reason: "Simpson's rule on a grid"}}, {value: 0.9269831334053658, range: {low: 0.926983061,
           high: 0.926983205, reason: "Simpson's rule on a grid"}}]
      - [tiny, 3e-9, 6e-10, 2e-10, 2e-9, 4.5e-9, ~, ~, ~, {value: 0.01094017451894739, range: {low: 0.0109381,
           high: 0.0109422, reason: "Simpson's rule on a grid"}}, {value: 0.022716338827368884, range: {low: 0.022715,
           high: 0.0227177, reason: "Simpson's rule on a grid"}}, {value: 0.011710442730179314, range: {low: 0.0117082,
           high: 0.0117126, reason: "Simpson's rule on a grid"}}, {value: 0.9459999824014091, range: {low: 0.94599958,
           high: 0.94600039, reason: "Simpson's rule on a grid"}}]
      - [huge, 7.3e+9, 2e+8, 5e+7, 7e+9, 7.5e+9, ~, ~, ~, {value: 0.03069245517904114, range: {low: 0.030679,
           high: 0.030706, reason: "Simpson's rule on a grid"}}, {value: 0.04402278121852799, range: {low: 0.04401,
           high: 0.044036, reason: "Simpson's rule on a grid"}}, {value: 0.04032076210342684, range: {low: 0.040303,
           high: 0.040339, reason: "Simpson's rule on a grid"}}, {value: 0.7745375447996848, range: {low: 0.77453668,
           high: 0.77453841, reason: "Simpson's rule on a grid"}}]
      - [gamma/upper-only, 3, 1, 0.3, ~, 4.5, ~, 4.2, gamma, {value: 0.002395515636764733, range: {low: 0.0023909,
           high: 0.0024001, reason: "Simpson's rule on a grid"}}, {value: 0.05068951473463513, range: {low: 0.050685,
           high: 0.050694, reason: "Simpson's rule on a grid"}}, {value: 0.0027449143859435278, range: {low: 0.0027397,
           high: 0.0027501, reason: "Simpson's rule on a grid"}}, {value: 0.9210045102278218, range: {low: 0.921004427,
           high: 0.921004593, reason: "Simpson's rule on a grid"}}]
      - [gamma/both-limits, 2.5, 1, 0.4, 1, 4, ~, ~, gamma, {value: 0.024062624767985184, range: {low: 0.024046,
           high: 0.02408, reason: "Simpson's rule on a grid"}}, {value: 0.060493718247385336, range: {low: 0.0604892,
           high: 0.0604983, reason: "Simpson's rule on a grid"}}, {value: 0.028281198137315056, range: {low: 0.028262,
           high: 0.028301, reason: "Simpson's rule on a grid"}}, {value: 0.8872657947234128, range: {low: 0.887254,
           high: 0.887278, reason: "Simpson's rule on a grid"}}]
      - [gamma/narrow-lower-only, 200, 1, 0.3, 198, ~, ~, ~, gamma, {value: 0.004521290015814522, range: {low: 0.00452103,
           high: 0.00452155, reason: "Simpson's rule on a grid"}}, {value: 0.009496797875980852, range: {low: 0.00949625,
           high: 0.00949735, reason: "Simpson's rule on a grid"}}, {value: 0.004648926347670313, range: {low: 0.00464865,
           high: 0.0046492, reason: "Simpson's rule on a grid"}}, {value: 0.977520495173258, range: {low: 0.97752018,
           high: 0.97752081, reason: "Simpson's rule on a grid"}}]
      - [gamma/exponential, 0.5, 0.5, 0.1, ~, 1.5, ~, ~, gamma, {value: 0.0035229425052032085, range: {low: 0.0035216,
           high: 0.0035243, reason: "Simpson's rule on a grid"}}, {value: 0.004528708002237767, range: {low: 0.0045273,
           high: 0.0045301, reason: "Simpson's rule on a grid"}}, {value: 0.0037114579734449506, range: {low: 0.00371,
           high: 0.0037129, reason: "Simpson's rule on a grid"}}, {value: 0.950212931632136, range: {low: 0.9502124,
           high: 0.95021346, reason: "Simpson's rule on a grid"}}]

  - id: designed/global-risk/refuse
    operation: global_risk
    refuse: true
    columns: [id, inputs.mean, inputs.sd, inputs.u, inputs.lower, inputs.upper, inputs.accept_lower, inputs.accept_upper, inputs.distribution]
    rows:
      - [no-limit, 0, 1, 0.25, ~, ~, ~, ~, ~]
      - [crossed-limits, 0, 1, 0.25, 2, -2, ~, ~, ~]
      - [crossed-acceptance-limits, 0, 1, 0.25, -2, 2, 0.5, -0.5, ~]
      - [no-scatter, 0, 0, 0.25, -2, 2, ~, ~, ~]
      - [negative-u, 0, 1, -0.25, -2, 2, ~, ~, ~]
      - [gamma-with-a-negative-mean, -1, 1, 0.25, ~, 2, ~, ~, gamma]
