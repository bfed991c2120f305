format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/propagate-multivariate
    operation: propagate_multivariate
    columns: [id, inputs.models, inputs.inputs, inputs.correlations, expect.u, expect.values,
           expect.correlation]
    rows:
      - [one-output, [{name: "y", model: a/b}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~,
           [0.116], [0.6], [[1]]]
      - [sum-and-difference, [{name: sum, model: "a + b"}, {name: difference, model: "a - b"}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~,
           [0.8062257748298549, 0.8062257748298549], [8, -2], [[1, -0.5076923076923077],
           [-0.5076923076923077, 1]]]
      - [not-in-alphabetical-order, [{name: z, model: "a*b"}, {name: m, model: a/b}, {name: B, model: "b - a"}, {name: a, model: "2*a"}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~,
           [2.9, 0.116, 0.8062257748298549, 0.8], [15, 0.6, 2, 6], [[1, -0.04875148632580262,
           0.28656300749920577, 0.6896551724137931], [-0.04875148632580262, 1, -0.9708925776465628,
           0.6896551724137931], [0.28656300749920577, -0.9708925776465628, 1, -0.4961389383568338],
           [0.6896551724137931, 0.6896551724137931, -0.4961389383568338, 1]]]
      - [no-shared-input, [{name: p, model: "a**2"}, {name: q, model: "sqrt(b)"}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~,
           [2.4, 0.15652475842498528], [9, 2.23606797749979], [[1, 0], [0, 1]]]
      - [more-outputs-than-inputs, [{name: x, model: t}, {name: "y", model: "-3*t"}, {name: z, model: "t**2"}], {t: {distribution: normal, value: 2, u: 0.1}}, ~,
           [0.1, 0.3, 0.4], [2, -6, 4], [[1, -1, 1], [-1, 1, -1], [1, -1, 1]]]
      - [integers, [{name: q, model: a/b}, {name: p, model: "a*b"}], {a: {distribution: normal, value: 7, u: 1}, b: {distribution: normal, value: 2, u: 1}}, ~,
           [1.8200274723201295, 7.280109889280518], [3.5, 14], [[1, -0.8490566037735849],
           [-0.8490566037735849, 1]]]
      - [other-shapes, [{name: v, model: "a*b + c"}, {name: w, model: "c/a - b"}], {a: {distribution: rectangular, value: 2, half_width: 0.5}, b: {distribution: triangular, value: 3, half_width: 0.9}, c: {distribution: arcsine, value: 4, half_width: 0.6}}, ~,
           [1.2124355652982142, 0.5131601439446885], [10, -1], [[1, -0.6911254248545575],
           [-0.6911254248545575, 1]]]
      - [triangular, [{name: "y", model: "x + b"}, {name: w, model: x}], {x: {distribution: triangular, value: 10, half_width: 1}, b: {distribution: normal, value: 0, u: 0.2}}, ~,
           [0.4546060565661952, 0.408248290463863], [10, 10], [[1, 0.8980265101338745], [0.8980265101338745,
           1]]]
      - [outputs-of-unlike-size, [{name: small, model: "1e-12*a*b"}, {name: large, model: "1e12*a/b"}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~,
           [2.9e-12, 116000000000], [1.5e-11, 600000000000], [[1, -0.04875148632580262],
           [-0.04875148632580262, 1]]]
      - [exact-and-unused-inputs, [{name: "y", model: "a*b"}, {name: w, model: "a + b"}], {z: {distribution: normal, value: 9, u: 100}, b: {distribution: normal, value: 5, u: 0}, a: {distribution: normal, value: 3, u: 0.4}}, ~,
           [2, 0.4], [15, 8], [[1, 1], [1, 1]]]
      - [complex-product, [{name: re, model: "a*c - b*d"}, {name: im, model: "a*d + b*c"}], {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.3}, {first: c, second: d, r: 0.7}],
           [0.9899494936611666, 1.2328828005937953], [-5, 10], [[1, -0.6505574739043787],
           [-0.6505574739043787, 1]]]
      - [correlated/through-the-inputs-alone, [{name: "y", model: "2*a"}, {name: x, model: "-b"}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 0.45}],
           [0.8, 0.7], [6, -5], [[1, -0.45], [-0.45, 1]]]
      - [correlated/fully, [{name: "y", model: "a + b"}, {name: x, model: "a*b"}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 1}],
           [1.1, 4.1], [8, 15], [[1, 1], [1, 1]]]
      - [log10/level, [{name: "y", model: "20*log10(x/x0)"}, {name: w, model: x0}], {x: {distribution: normal, value: 2.5, u: 0.2}, x0: {distribution: normal, value: 0.775, u: 0.03}}, ~,
           [0.7719424867905406, 0.03], [10.172766123314547, 0.775], [[1, -0.4355609281042807],
           [-0.4355609281042807, 1]]]
      - [log10/ph, [{name: "y", model: "-log10(c) + d"}, {name: w, model: d}], {c: {distribution: normal, value: 3.2e-05, u: 2e-06}, d: {distribution: normal, value: 0, u: 0.01}}, ~,
           [0.02892688094924195, 0.01], [4.494850021680094, 0], [[1, 0.3456992137364211],
           [0.3456992137364211, 1]]]
      - [negative-base/cube, [{name: "y", model: "x**3 + 20*x"}, {name: w, model: x}], {x: {distribution: normal, value: -2, u: 0.15}}, ~,
           [4.8, 0.15], [-48, -2], [[1, 1], [1, 1]]]
      - [negative-base/reciprocal, [{name: "y", model: "a*t**-1 + t"}, {name: w, model: t}], {a: {distribution: normal, value: 6, u: 0.2}, t: {distribution: normal, value: -1.5, u: 0.1}}, ~,
           [0.21343747458109497, 0.1], [-5.5, -1.5], [[1, -0.7808688094430303], [-0.7808688094430303, 1]]]
      - [abs/cancels, [{name: "y", model: "abs(x) + x + b"}, {name: w, model: b}], {x: {distribution: normal, value: -4, u: 0.3}, b: {distribution: normal, value: 1, u: 0.1}}, ~,
           [0.1, 0.1], [1, 1], [[1, 1], [1, 1]]]
      - [abs/in-a-product, [{name: "y", model: "x*abs(x)"}, {name: w, model: x}], {x: {distribution: normal, value: 2.5, u: 0.2}}, ~,
           [1, 0.2], [6.25, 2.5], [[1, 1], [1, 1]]]
      - [constant-base/two, [{name: "y", model: "2**x"}, {name: w, model: x}], {x: {distribution: normal, value: 3, u: 0.1}}, ~,
           [0.5545177444479562, 0.1], [8, 3], [[1, 1], [1, 1]]]
      - [constant-base/decibels, [{name: "y", model: "v*10**(x/20)"}, {name: w, model: x}], {v: {distribution: normal, value: 1.5, u: 0.01}, x: {distribution: normal, value: -6, u: 0.4}}, ~,
           [0.03498167802666451, 0.4], [0.7517808504409085, -6], [[1, 0.9896834440612885],
           [0.9896834440612885, 1]]]
      - [zero-factor/correction, [{name: "y", model: "l*(1 + alpha*dt)"}, {name: w, model: dt}], {l: {distribution: normal, value: 100, u: 0.0002}, alpha: {distribution: normal, value: 1.15e-05, u: 1e-06}, dt: {distribution: rectangular, value: 0, half_width: 0.5}}, ~,
           [0.0003875671984744495, 0.28867513459481287], [100, 0], [[1, 0.8565647611324374],
           [0.8565647611324374, 1]]]
      - [zero-factor/among-three, [{name: "y", model: "a*b*c + d"}, {name: w, model: d}], {a: {distribution: normal, value: 2, u: 0.1}, b: {distribution: normal, value: 0, u: 0.05}, c: {distribution: normal, value: -3, u: 0.2}, d: {distribution: normal, value: 1, u: 0.1}}, ~,
           [0.31622776601683794, 0.1], [1, 1], [[1, 0.31622776601683794], [0.31622776601683794, 1]]]
      - [acos/power-factor, [{name: "y", model: "acos(p/s)"}, {name: w, model: s}], {p: {distribution: normal, value: 80, u: 1.5}, s: {distribution: normal, value: 100, u: 1}}, ~,
           [0.028333333333333332, 1], [0.6435011087932844, 100], [[1, 0.47058823529411764],
           [0.47058823529411764, 1]]]
      - [acos/negative, [{name: "y", model: "acos(x)"}, {name: w, model: x}], {x: {distribution: normal, value: -0.6, u: 0.03}}, ~,
           [0.0375, 0.03], [2.214297435588181, -0.6], [[1, -1], [-1, 1]]]
      - [small-coefficient/pressure, [{name: "y", model: "d + 2.7e-9*p"}, {name: w, model: p}], {d: {distribution: normal, value: 0.001, u: 2e-07}, p: {distribution: normal, value: 101325, u: 150}}, ~,
           [4.516912662427734e-07, 150], [0.0012735775, 101325], [[1, 0.8966301327206138],
           [0.8966301327206138, 1]]]
      - [small-coefficient/period, [{name: "y", model: "1/f + t"}, {name: w, model: t}], {f: {distribution: normal, value: 50000, u: 40}, t: {distribution: normal, value: 0, u: 1e-08}}, ~,
           [1.8867962264113206e-08, 1e-08], [2e-05, 0], [[1, 0.52999894000318], [0.52999894000318, 1]]]
      - [small-terms/six, [{name: "y", model: "a + e1 + e2 + e3 + e4 + e5 + e6"}, {name: w, model: e6}], {a: {distribution: normal, value: 10, u: 1}, e1: {distribution: normal, value: 0, u: 0.0095}, e2: {distribution: normal, value: 0, u: 0.0095}, e3: {distribution: normal, value: 0, u: 0.0095}, e4: {distribution: normal, value: 0, u: 0.0095}, e5: {distribution: normal, value: 0, u: 0.0095}, e6: {distribution: normal, value: 0, u: 0.0095}}, ~,
           [1.0002707133571391, 0.0095], [10, 0], [[1, 0.00949742891913311], [0.00949742891913311, 1]]]
      - [small-terms/weighted, [{name: "y", model: "a + (b + c + d - e - f)/110"}, {name: w, model: f}], {a: {distribution: normal, value: 2, u: 0.5}, b: {distribution: normal, value: 1, u: 0.5}, c: {distribution: normal, value: 1, u: 0.5}, d: {distribution: normal, value: 1, u: 0.5}, e: {distribution: normal, value: 1, u: 0.5}, f: {distribution: normal, value: 1, u: 0.5}}, ~,
           [0.5001032951152431, 0.5], [2.0090909090909093, 1], [[1, -0.009089031385820198],
           [-0.009089031385820198, 1]]]
      - [correlated/signs-cancel/negative-sum, [{name: "y", model: "c + d"}, {name: w, model: d}], {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.5}, {first: c, second: d, r: -0.8}],
           [0.24083189157584592, 0.4], [7, 4], [[1, 0.6643638388299198], [0.6643638388299198, 1]]]
      - [correlated/signs-cancel/exactly, [{name: "y", model: "a - b + c + d"}, {name: w, model: d}], {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.6}, {first: c, second: d, r: -0.6}],
           [0.363318042491699, 0.4], [6, 4], [[1, 0.6055300708194983], [0.6055300708194983, 1]]]
      - [correlated/signs-cancel/among-three, [{name: "y", model: "b + c - d"}, {name: w, model: d}], {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.25}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: -0.25}],
           [0.4898979485566356, 0.4], [1, 4], [[1, -0.7654655446197431], [-0.7654655446197431, 1]]]
      - [correlated/signs-cancel/negative-outweighed, [{name: "y", model: "b + c + d/10"}, {name: w, model: d}], {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.4}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: 0.5}],
           [0.3218695387886216, 0.4], [5.4, 4], [[1, 0.9009861607017401], [0.9009861607017401, 1]]]
      - [correlated/signs-cancel/positive-outweighed, [{name: "y", model: "b + c + d/10"}, {name: w, model: d}], {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: 0.5}, {first: b, second: d, r: -0.6}],
           [0.4266145801540308, 0.4], [5.4, 4], [[1, -0.18752289237539818], [-0.18752289237539818, 1]]]
      - [correlated/weak, [{name: "y", model: "a + b"}, {name: w, model: b}], {a: {distribution: normal, value: 1, u: 0.3}, b: {distribution: normal, value: 2, u: 0.3}}, [{first: a, second: b, r: 0.09}],
           [0.442944691807002, 0.3], [3, 2], [[1, 0.73824115301167], [0.73824115301167, 1]]]
      - [correlated/weak-negative, [{name: "y", model: "a + 2*b"}, {name: w, model: b}], {a: {distribution: normal, value: 1, u: 0.4}, b: {distribution: normal, value: 2, u: 0.2}}, [{first: a, second: b, r: -0.08}],
           [0.5425863986500215, 0.2], [5, 2], [[1, 0.6782329983125268], [0.6782329983125268, 1]]]
      - [correlated/very-weak, [{name: "y", model: "a - b"}, {name: w, model: b}], {a: {distribution: normal, value: 1, u: 0.3}, b: {distribution: normal, value: 2, u: 0.4}}, [{first: a, second: b, r: 0.0009}],
           [0.49978395332383374, 0.4], [-1, 2], [[1, -0.7998055906788908], [-0.7998055906788908, 1]]]
      - [correlated/small-term, [{name: "y", model: "a + b"}, {name: w, model: b}], {a: {distribution: normal, value: 1, u: 2}, b: {distribution: normal, value: 2, u: 0.0015}}, [{first: a, second: b, r: 0.9}],
           [2.001350106802905, 0.0015], [3, 2], [[1, 0.9001423558408981], [0.9001423558408981, 1]]]
      - [no-correlations-listed, [{name: "y", model: "a*b"}, {name: w, model: "a/b"}], {a: {distribution: normal, value: 3, u: 0.04}, b: {distribution: normal, value: 5, u: 0.07}}, [],
           [0.29, 0.0116], [15, 0.6], [[1, -0.04875148632580262], [-0.04875148632580262, 1]]]

  - id: designed/propagate-multivariate/output-without-uncertainty
    operation: propagate_multivariate
    note: "There is no correlation to expect."
    inputs:
      models: [{name: "y", model: "a + c"}, {name: w, model: "2*c"}]
      inputs: {a: {distribution: normal, value: 3, u: 0.4}, c: {distribution: normal, value: 5, u: 0}}
    expect:
      u: {value: [0.4, 0], scale: 0.4}
      values: {value: [8, 10], scale: 0.4}

  - id: designed/propagate-multivariate/refuse
    operation: propagate_multivariate
    refuse: true
    columns: [id, inputs.models, inputs.inputs, inputs.correlations]
    rows:
      - [unknown-name, [{name: "y", model: "a + z"}, {name: w, model: b}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~]
      - [open-bracket, [{name: "y", model: "(a + b"}, {name: w, model: b}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~]
      - [negative-u, [{name: "y", model: "a*b"}, {name: w, model: b}], {a: {distribution: normal, value: 3, u: -0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~]
      - [division-by-zero, [{name: "y", model: "1/x"}, {name: w, model: x}], {x: {distribution: normal, value: 0, u: 0.1}}, ~]
      - [logarithm-of-negative, [{name: "y", model: "log(x)"}, {name: w, model: x}], {x: {distribution: normal, value: -2, u: 0.1}}, ~]
      - [correlation-above-one, [{name: "y", model: "a + b"}, {name: w, model: b}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 1.5}]]
      - [correlation-of-unknown-input, [{name: "y", model: "a + b"}, {name: w, model: b}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: z, r: 0.5}]]
      - [impossible-correlations, [{name: "y", model: "a + b + c"}, {name: w, model: c}], {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}}, [{first: a, second: b, r: 0.9}, {first: a, second: c, r: 0.9}, {first: b, second: c, r: -0.9}]]
      - [no-models, [], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value:
         5, u: 0.7}}, ~]
      - [name-repeated, [{name: "y", model: a}, {name: "y", model: b}], {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~]
      - [infinite-derivative, [{name: "y", model: "sqrt(x)"}], {x: {distribution: normal, value: 0, u: 0.1}}, ~]
