format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/kragten
    operation: kragten
    columns: [id, inputs.model, inputs.inputs, expect.u, expect.value]
    rows:
      - [linear, "a - 2*b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           1.4560219778561037, -7]
      - [quotient, a/b, {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value:
         5, u: 0.7}}, 0.10876287455233255, 0.6]
      - [integers, "a*b/c", {a: {distribution: normal, value: 7, u: 1}, b: {distribution: normal, value: 9, u: 2}, c: {distribution: normal, value: 20, u: 3}},
           0.9280699325061276, 3.15]
      - [other-shapes, "a*b/c + d**2", {a: {distribution: rectangular, value: 2, half_width: 0.5}, b: {distribution: triangular, value: 3, half_width: 0.9}, c: {distribution: arcsine, value: 4, half_width: 0.6}, d: {distribution: trapezoidal, value: 1, half_width: 0.4, beta: 0.5}},
           0.5100031984425151, 2.5]
      - [triangular, "1/x", {x: {distribution: triangular, value: 4, half_width: 1.5}}, 0.03319183588453085, 0.25]
      - [input-used-twice, "a/(a + b)", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           0.04238095715246352, 0.375]
      - [exact-and-unused-inputs, "a**2*b", {z: {distribution: normal, value: 9, u: 100}, b: {distribution: normal, value: 5, u: 0}, a: {distribution: normal, value: 3, u: 0.4}},
           12.8, 45]
      - [tiny, "a*b/c", {a: {distribution: normal, value: 2.2e-09, u: 2e-10}, b: {distribution: normal, value: 4.7e-09, u: 3e-10}, c: {distribution: rectangular, value: 3.3e-09, half_width: 6e-10}},
           4.579789467708222e-10, 3.1333333333333333e-09]
      - [huge, "sqrt(a*b)", {a: {distribution: normal, value: 4000000000, u: 500000000}, b: {distribution: normal, value: 9000000000, u: 800000000}},
           447865591.2882051, 6000000000]
      - [square-at-zero, "x**2", {x: {distribution: normal, value: 0, u: 0.2}}, 0.04, 0]
      - [kink-within-the-step, "abs(x)", {x: {distribution: normal, value: -0.1, u: 0.5}}, 0.3, 0.1]
      - [log10/level, "20*log10(x/x0)", {x: {distribution: normal, value: 2.5, u: 0.2}, x0: {distribution: normal, value: 0.775, u: 0.03}},
           0.7454408988458087, 10.172766123314547]
      - [natural-logarithm, "a*log(x)", {a: {distribution: normal, value: 3, u: 0.1}, x: {distribution: normal, value: 7, u: 0.6}},
           0.3142190419065489, 5.8377304471659395]
      - [log10/ph, "-log10(c) + d", {c: {distribution: normal, value: 3.2e-05, u: 2e-06}, d: {distribution: normal, value: 0, u: 0.01}},
           0.02816403760552127, 4.494850021680094]
      - [negative-base/cube, "x**3 + 20*x", {x: {distribution: normal, value: -2, u: 0.15}}, 4.668375, -48]
      - [negative-base/reciprocal, "a*t**-1 + t", {a: {distribution: normal, value: 6, u: 0.2}, t: {distribution: normal, value: -1.5, u: 0.1}},
           0.22862102636491055, -5.5]
      - [abs/cancels, "abs(x) + x + b", {x: {distribution: normal, value: -4, u: 0.3}, b: {distribution: normal, value: 1, u: 0.1}},
           0.1, 1]
      - [abs/in-a-product, "x*abs(x)", {x: {distribution: normal, value: 2.5, u: 0.2}}, 1.04, 6.25]
      - [constant-base/two, "2**x", {x: {distribution: normal, value: 3, u: 0.1}}, 0.5741877002903453, 8]
      - [constant-base/decibels, "v*10**(x/20)", {v: {distribution: normal, value: 1.5, u: 0.01}, x: {distribution: normal, value: -6, u: 0.4}},
           0.03578306655579157, 0.7517808504409085]
      - [zero-factor/correction, "l*(1 + alpha*dt)", {l: {distribution: normal, value: 100, u: 0.0002}, alpha: {distribution: normal, value: 1.15e-05, u: 1e-06}, dt: {distribution: rectangular, value: 0, half_width: 0.5}},
           0.0003875671984744495, 100]
      - [zero-factor/among-three, "a*b*c + d", {a: {distribution: normal, value: 2, u: 0.1}, b: {distribution: normal, value: 0, u: 0.05}, c: {distribution: normal, value: -3, u: 0.2}, d: {distribution: normal, value: 1, u: 0.1}},
           0.31622776601683794, 1]
      - [acos/power-factor, "acos(p/s)", {p: {distribution: normal, value: 80, u: 1.5}, s: {distribution: normal, value: 100, u: 1}},
           0.028603671398459117, 0.6435011087932844]
      - [small-terms/six, "a + e1 + e2 + e3 + e4 + e5 + e6", {a: {distribution: normal, value: 10, u: 1}, e1: {distribution: normal, value: 0, u: 0.0095}, e2: {distribution: normal, value: 0, u: 0.0095}, e3: {distribution: normal, value: 0, u: 0.0095}, e4: {distribution: normal, value: 0, u: 0.0095}, e5: {distribution: normal, value: 0, u: 0.0095}, e6: {distribution: normal, value: 0, u: 0.0095}},
           1.0002707133571391, 10]
      - [small-terms/weighted, "a + (b + c + d - e - f)/110", {a: {distribution: normal, value: 2, u: 0.5}, b: {distribution: normal, value: 1, u: 0.5}, c: {distribution: normal, value: 1, u: 0.5}, d: {distribution: normal, value: 1, u: 0.5}, e: {distribution: normal, value: 1, u: 0.5}, f: {distribution: normal, value: 1, u: 0.5}},
           0.5001032951152431, 2.0090909090909093]

  - id: designed/kragten
    operation: kragten
    columns: [id, inputs.model, inputs.inputs, inputs.correlations, expect.u, expect.value]
    rows:
      - [correlated/quotient, a/b, {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution:
         normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 0.8}], 0.04896717199837056, 0.6]
      - [correlated/three, "a*c/b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}, c: {distribution: normal, value: 2, u: 0.1}}, [{first: a, second: b, r: 0.4}, {first: b, second: c, r: -0.3}],
           0.19328620433622157, 1.2]
      - [correlated/fully, "a - b**2", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 1}],
           7.09, -22]
      - [correlated/signs-cancel/negative-sum, "c + d", {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.5}, {first: c, second: d, r: -0.8}],
           0.24083189157584592, 7]
      - [correlated/signs-cancel/exactly, "a - b + c + d", {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: a, second: b, r: 0.6}, {first: c, second: d, r: -0.6}],
           0.363318042491699, 6]
      - [correlated/signs-cancel/among-three, "b + c - d", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.25}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: -0.25}],
           0.4898979485566356, 1]
      - [correlated/signs-cancel/negative-outweighed, "b + c + d/10", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: -0.4}, {first: b, second: d, r: 0.5}, {first: c, second: d, r: 0.5}],
           0.3218695387886216, 5.4]
      - [correlated/signs-cancel/positive-outweighed, "b + c + d/10", {b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}, d: {distribution: normal, value: 4, u: 0.4}}, [{first: b, second: c, r: 0.5}, {first: b, second: d, r: -0.6}],
           0.4266145801540308, 5.4]
      - [correlated/weak, "a + b", {a: {distribution: normal, value: 1, u: 0.3}, b: {distribution: normal, value: 2, u: 0.3}}, [{first: a, second: b, r: 0.09}],
           0.442944691807002, 3]
      - [correlated/weak-negative, "a + 2*b", {a: {distribution: normal, value: 1, u: 0.4}, b: {distribution: normal, value: 2, u: 0.2}}, [{first: a, second: b, r: -0.08}],
           0.5425863986500215, 5]
      - [correlated/very-weak, "a - b", {a: {distribution: normal, value: 1, u: 0.3}, b: {distribution: normal, value: 2, u: 0.4}}, [{first: a, second: b, r: 0.0009}],
           0.49978395332383374, -1]
      - [correlated/small-term, "a + b", {a: {distribution: normal, value: 1, u: 2}, b: {distribution: normal, value: 2, u: 0.0015}}, [{first: a, second: b, r: 0.9}],
           2.001350106802905, 3]

  - id: designed/kragten/step
    operation: kragten
    columns: [id, inputs.step, inputs.model, inputs.inputs, inputs.correlations, expect.u, expect.value]
    rows:
      - [forward/quotient, forward, a/b, {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution:
         normal, value: 5, u: 0.7}}, ~, 0.10876287455233255, 0.6]
      - [forward/correlated, forward, "exp(a)/b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 0.6}],
           1.725457130661975, 4.017107384637534]
      - [backward/quotient, backward, a/b, {a: {distribution: normal, value: 3, u: 0.4}, b:
         {distribution: normal, value: 5, u: 0.7}}, ~, 0.12625486941008107, 0.6]
      - [backward/correlated, backward, "exp(a)/b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 0.6}],
           1.068785279844458, 4.017107384637534]
      - [central/quotient, central, a/b, {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution:
         normal, value: 5, u: 0.7}}, ~, 0.11722177674993273, 0.6]
      - [central/correlated, central, "exp(a)/b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 0.6}],
           1.3841429019805147, 4.017107384637534]
      - [central-half/quotient, central_half, a/b, {a: {distribution: normal, value: 3, u: 0.4}, b:
         {distribution: normal, value: 5, u: 0.7}}, ~, 0.11629987267690309, 0.6]
      - [central-half/correlated, central_half, "exp(a)/b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 0.6}],
           1.3560711901699192, 4.017107384637534]

  - id: designed/kragten/large-offset
    operation: kragten
    note: "Single precision loses every difference."
    inputs:
      model: "f*(1 + e) + g"
      inputs:
        f: {distribution: normal, value: 10000000.37, u: 0.02}
        e: {distribution: normal, value: 0, u: 1e-09}
        g: {distribution: rectangular, value: 0.06, half_width: 0.03}
    expect:
      u: {floor: {abs: 1.2e-08, reason: "Each difference may be out by two spacings of doubles at the model's value."},
           value: 0.028284271378276656}
      value: 10000000.43

  - id: designed/kragten/root-at-zero
    operation: kragten
    note: "A difference needs no derivative."
    inputs:
      model: "sqrt(x) + b"
      inputs: {x: {distribution: normal, value: 0, u: 0.04}, b: {distribution: normal, value: 1, u: 0.1}}
      step: forward
    expect:
      u: 0.22360679774997896
      value: 1

  - id: designed/kragten/all-exact
    operation: kragten
    inputs:
      model: "a*b"
      inputs: {a: {distribution: normal, value: 3, u: 0}, b: {distribution: normal, value: 5, u: 0}}
    expect:
      u: {value: 0, scale: 1}
      value: {value: 15, scale: 1}

  - id: designed/kragten/refuse
    operation: kragten
    refuse: true
    columns: [id, inputs.model, inputs.inputs, inputs.correlations]
    rows:
      - [unknown-name, "a + z", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~]
      - [open-bracket, "(a + b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~]
      - [negative-u, "a*b", {a: {distribution: normal, value: 3, u: -0.4}, b: {distribution: normal, value: 5, u: 0.7}}, ~]
      - [division-by-zero, "1/x", {x: {distribution: normal, value: 0, u: 0.1}}, ~]
      - [logarithm-of-negative, "log(x)", {x: {distribution: normal, value: -2, u: 0.1}}, ~]
      - [correlation-above-one, "a + b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: b, r: 1.5}]]
      - [correlation-of-unknown-input, "a + b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}, [{first: a, second: z, r: 0.5}]]
      - [impossible-correlations, "a + b + c", {a: {distribution: normal, value: 1, u: 0.1}, b: {distribution: normal, value: 2, u: 0.2}, c: {distribution: normal, value: 3, u: 0.3}}, [{first: a, second: b, r: 0.9}, {first: a, second: c, r: 0.9}, {first: b, second: c, r: -0.9}]]
      - [step-leaves-the-domain, "sqrt(1 - x**2)", {x: {distribution: normal, value: 0, u: 2.5}}, ~]
