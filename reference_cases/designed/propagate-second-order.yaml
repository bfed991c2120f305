format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/propagate-second-order
    operation: propagate_second_order
    columns: [id, inputs.model, inputs.inputs, expect.u]
    rows:
      - [linear, "a - 2*b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           1.4560219778561037]
      - [quotient, a/b, {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value:
         5, u: 0.7}}, 0.12222397800759063]
      - [integers, "a*b/c", {a: {distribution: normal, value: 7, u: 1}, b: {distribution: normal, value: 9, u: 2}, c: {distribution: normal, value: 20, u: 3}},
           1.006323071880994]
      - [other-shapes, "a*b/c + d**2", {a: {distribution: rectangular, value: 2, half_width: 0.5}, b: {distribution: triangular, value: 3, half_width: 0.9}, c: {distribution: arcsine, value: 4, half_width: 0.6}, d: {distribution: trapezoidal, value: 1, half_width: 0.4, beta: 0.5}},
           0.49718748908792504]
      - [triangular, "1/x", {x: {distribution: triangular, value: 4, half_width: 1.5}}, 0.04170733692199731]
      - [input-used-twice, "a/(a + b)", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           0.046090605030421464]
      - [exact-and-unused-inputs, "a**2*b", {z: {distribution: normal, value: 9, u: 100}, b: {distribution: normal, value: 5, u: 0}, a: {distribution: normal, value: 3, u: 0.4}},
           12.053215338655491]
      - [tiny, "a*b/c", {a: {distribution: normal, value: 2.2e-09, u: 2e-10}, b: {distribution: normal, value: 4.7e-09, u: 3e-10}, c: {distribution: rectangular, value: 3.3e-09, half_width: 6e-10}},
           4.931487197029111e-10]
      - [huge, "sqrt(a*b)", {a: {distribution: normal, value: 4000000000, u: 500000000}, b: {distribution: normal, value: 9000000000, u: 800000000}},
           462463591.1380724]
      - [product, "a*b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           2.9134858846405964]
      - [product-of-zeros, "a*b", {a: {distribution: normal, value: 0, u: 0.3}, b: {distribution: rectangular, value: 0, half_width: 2}},
           0.34641016151377546]
      - [square, "x**2", {x: {distribution: normal, value: 1.5, u: 0.5}}, 1.541103500742244]
      - [square-at-zero/alone, "x**2", {x: {distribution: normal, value: 0, u: 0.2}}, 0.0565685424949238]
      - [square-at-zero/comparison-loss, "1 - x1**2 - x2**2", {x1: {distribution: normal, value: 0, u: 0.005}, x2: {distribution: normal, value: 0.01, u: 0.005}},
           0.00011180339887498949]
      - [cosine-error, "l*cos(t)", {l: {distribution: normal, value: 100, u: 0.001}, t: {distribution: normal, value: 0, u: 0.01}},
           0.007141421427138998]
      - [mixed-third-derivative, "a*b**2", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           23.602580367408983]
      - [function/sqrt, "sqrt(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.2231157681440859]
      - [function/exp, "exp(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.36629849736353953]
      - [function/log, "log(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.3519981818134861]
      - [function/sin, "sin(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.24276647702522422]
      - [function/cos, "cos(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.07765585679738671]
      - [function/tan, "tan(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.3287507344160998]
      - [function/asin, "asin(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.300242859511263]
      - [function/atan, "atan(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.232697342840999]
      - [function/sinh, "sinh(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.28853000855334393]
      - [function/cosh, "cosh(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.22331591290607025]
      - [function/tanh, "tanh(x) + x**2", {x: {distribution: normal, value: 0.6, u: 0.12}}, 0.22956866814835836]
      - [function/atan2, "atan2(a, b) + a*b/20", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           0.164848080427327]
      - [function/atan2-steep, "atan2(b, -a) - a/9", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}},
           0.0653369218804739]
      - [uncertain-exponent, "a**b", {a: {distribution: normal, value: 2, u: 0.2}, b: {distribution: normal, value: 1.5, u: 0.15}},
           0.5328981761188142]
      - [log10/level, "20*log10(x/x0)", {x: {distribution: normal, value: 2.5, u: 0.2}, x0: {distribution: normal, value: 0.775, u: 0.03}},
           0.7772028252666244]
      - [log10/ph, "-log10(c) + d", {c: {distribution: normal, value: 3.2e-05, u: 2e-06}, d: {distribution: normal, value: 0, u: 0.01}},
           0.02905097944476516]
      - [negative-base/cube, "x**3 + 20*x", {x: {distribution: normal, value: -2, u: 0.15}}, 4.81390174390795]
      - [negative-base/reciprocal, "a*t**-1 + t", {a: {distribution: normal, value: 6, u: 0.2}, t: {distribution: normal, value: -1.5, u: 0.1}},
           0.21819687564951493]
      - [abs/cancels, "abs(x) + x + b", {x: {distribution: normal, value: -4, u: 0.3}, b: {distribution: normal, value: 1, u: 0.1}},
           0.1]
      - [abs/in-a-product, "x*abs(x)", {x: {distribution: normal, value: 2.5, u: 0.2}}, 1.001598722043913]
      - [constant-base/two, "2**x", {x: {distribution: normal, value: 3, u: 0.1}}, 0.5565123052135025]
      - [constant-base/decibels, "v*10**(x/20)", {v: {distribution: normal, value: 1.5, u: 0.01}, x: {distribution: normal, value: -6, u: 0.4}},
           0.03503765473515975]
      - [zero-factor/correction, "l*(1 + alpha*dt)", {l: {distribution: normal, value: 100, u: 0.0002}, alpha: {distribution: normal, value: 1.15e-05, u: 1e-06}, dt: {distribution: rectangular, value: 0, half_width: 0.5}},
           0.00038864079387926776]
      - [zero-factor/among-three, "a*b*c + d", {a: {distribution: normal, value: 2, u: 0.1}, b: {distribution: normal, value: 0, u: 0.05}, c: {distribution: normal, value: -3, u: 0.2}, d: {distribution: normal, value: 1, u: 0.1}},
           0.317214438511238]
      - [acos/power-factor, "acos(p/s)", {p: {distribution: normal, value: 80, u: 1.5}, s: {distribution: normal, value: 100, u: 1}},
           0.028441230724245026]
      - [acos/negative, "acos(x)", {x: {distribution: normal, value: -0.6, u: 0.03}}, 0.03757819605957419]
      - [small-coefficient/pressure, "d + 2.7e-9*p", {d: {distribution: normal, value: 0.001, u: 2e-07}, p: {distribution: normal, value: 101325, u: 150}},
           4.516912662427734e-07]
      - [small-coefficient/period, "1/f + t", {f: {distribution: normal, value: 50000, u: 40}, t: {distribution: normal, value: 0, u: 1e-08}},
           1.886799699809177e-08]
      - [small-terms/six, "a + e1 + e2 + e3 + e4 + e5 + e6", {a: {distribution: normal, value: 10, u: 1}, e1: {distribution: normal, value: 0, u: 0.0095}, e2: {distribution: normal, value: 0, u: 0.0095}, e3: {distribution: normal, value: 0, u: 0.0095}, e4: {distribution: normal, value: 0, u: 0.0095}, e5: {distribution: normal, value: 0, u: 0.0095}, e6: {distribution: normal, value: 0, u: 0.0095}},
           1.0002707133571391]
      - [small-terms/weighted, "a + (b + c + d - e - f)/110", {a: {distribution: normal, value: 2, u: 0.5}, b: {distribution: normal, value: 1, u: 0.5}, c: {distribution: normal, value: 1, u: 0.5}, d: {distribution: normal, value: 1, u: 0.5}, e: {distribution: normal, value: 1, u: 0.5}, f: {distribution: normal, value: 1, u: 0.5}},
           0.5001032951152431]
      - [function/atan2-in-phase, "atan2(b, a)", {a: {distribution: normal, value: 5, u: 0.4}, b: {distribution: normal, value: 0, u: 0.3}},
           0.0603589264318046]
      - [function/atan2-in-quadrature, "atan2(b, a)", {a: {distribution: normal, value: 0, u: 0.4}, b: {distribution: normal, value: 5, u: 0.3}},
           0.07991995995994992]

  - id: designed/propagate-second-order/cube-at-zero
    operation: propagate_second_order
    note: "Every term of the formula is zero, although the output varies."
    inputs: {model: "x**3", inputs: {x: {distribution: normal, value: 0, u: 0.5}}}
    expect:
      u: {value: 0, scale: 0.5}

  - id: designed/propagate-second-order/product-of-three-zeros
    operation: propagate_second_order
    note: "Every derivative in the formula is zero, although the output varies."
    inputs:
      model: "a*b*c"
      inputs: {a: {distribution: normal, value: 0, u: 0.3}, b: {distribution: normal, value: 0, u: 0.2},
               c: {distribution: normal, value: 0, u: 0.5}}
    expect:
      u: {value: 0, scale: 0.5}

  - id: designed/propagate-second-order/refuse
    operation: propagate_second_order
    refuse: true
    columns: [id, inputs.model, inputs.inputs]
    rows:
      - [unknown-name, "a + z", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}]
      - [open-bracket, "(a + b", {a: {distribution: normal, value: 3, u: 0.4}, b: {distribution: normal, value: 5, u: 0.7}}]
      - [negative-u, "a*b", {a: {distribution: normal, value: 3, u: -0.4}, b: {distribution: normal, value: 5, u: 0.7}}]
      - [division-by-zero, "1/x", {x: {distribution: normal, value: 0, u: 0.1}}]
      - [logarithm-of-negative, "log(x)", {x: {distribution: normal, value: -2, u: 0.1}}]
      - [infinite-derivative, "x**1.5", {x: {distribution: normal, value: 0, u: 0.1}}]
      - [negative-variance, "sin(x)", {x: {distribution: normal, value: 0, u: 1.5}}]
