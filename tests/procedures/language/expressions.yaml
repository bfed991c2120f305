# Between them, these procedures use every part of an expression.
format: 1
source: {citation: Written for the tests}
procedures:
  lists:
    inputs:
      up: {count: [3, 7], range: [-5, 20], scatter: [0, 4], step: 0.01}
      down: {count: up, near: up, range: [-0.2, 0.2], scatter: [0, 0.1], step: 0.01}
      gain: {range: [0.5, 2], step: 0.001}
    steps:
      middle: (up + down) / 2
      scaled: -middle**2 * gain + 1 / (1 + abs(up))
      ends: up[1] - 2 * down[count(down)] + scaled[2]
      centre: median(up)
      total: sum(scaled)
      scatter: stdev(down)
      span: max(up) - min(down)
      greatest: max(gain, mean(up), 1.2)
      least: min(gain, mean(up), 1.2)
      written: sum([gain, 2, up[3]] * [1, -2, 3])
      roots: sqrt(abs(up) + 1)
      clipped: if(up > 3, up, gain)
      tenths: round(middle * gain, 1)
    reports: [ends, total]
  functions:
    inputs:
      x: {range: [-0.9, 0.9], step: 0.001}
      y: {range: [0.1, 30]}
    steps:
      powers: -y**2 + 2**3**0.5 + y**-x * 3 - y / 2 * 3
      growth: exp(x) + 2 * log(y) + 3 * log10(y) + sqrt(y)
      circular: sin(y) + 2 * cos(y) + 3 * tan(x) + pi
      inverse: asin(x) + 2 * acos(x) + 3 * atan(y) + 5 * atan2(x, y - 40.5)
      hyperbolic: sinh(x) + 2 * cosh(x) + 3 * tanh(y)
    reports: [powers]
  decimals:
    inputs:
      x: {range: [-3, 3], step: 0.005}
      y: {range: [0.001, 2000], step: 0.001}
    steps:
      usual: round(x, 2)
      even: round(x, 2, "half_even")
      raised: round(x, 1, "up")
      cut: round(x, 1, "down")
      tens: round(y, -1)
      two: round_digits(x, 2)
      two_even: round_digits(x, 2, "half_even")
      one_raised: round_digits(y, 1, "up")
      three_cut: round_digits(y * x, 3, "down")
      below: floor(x)
      above: ceil(x)
      printed: text(x, 2)
      printed_whole: text(y, 0, "half_even")
      printed_cut: text(x, 1, "down")
      padded: text(x, 4, "up")
    reports: [usual, printed]
  decisions:
    inputs:
      load: {range: [0, 100], step: 5}
      grade: {choices: [fine, coarse, rough]}
      offset: {range: [-2, 2], step: 0.5}
    steps:
      inside: load >= 20 and load < 80
      either: grade == "fine" or offset > 1 and load <= 50
      neither: not inside and not (grade != "rough" or offset == 0)
      verdict: if(inside, if(either, "good", "fair"), "poor")
      guarded: if(offset != 0, load / offset, 7)
      band: lookup(load, [0, 20, 75], [0.1, 0.25, 0.6])
      curve: interpolate(load + offset, [-2, 30, 60, 102], [1, 4, 2, 9])
    reports: [verdict, band]
  calls:
    inputs:
      readings: {count: 4, near: "[1, 2, 3, 5]", range: [-0.5, 0.5], scatter: [0.01, 0.2], step: 0.0001}
      width: {range: [0.1, 2], step: 0.01}
    steps:
      slope: line_fit(x=[10, 20, 30, 50], y=readings).slope
      u_slope: line_fit(x=[10, 20, 30, 50], y=readings).u_slope
      repeat: type_a(observations=readings).u
      limit: type_b(distribution="triangular", half_width=width).u
      both: combined_uncertainty(u=[repeat, limit], sensitivities=[2, -1]).u_c
      freedom: effective_dof(u=[repeat, limit], dof=[3, inf]).dof
      t: k_student(dof=freedom, p=0.95).k
      true_k: >-
        coverage_factor(components=[{distribution="normal", u=1},
        {distribution="rectangular", half_width=width}], p=0.95).k
      score: en(x1=readings[1], x2=1, expanded1=width, expanded2=0.1).en
      agrees: en(x1=readings[1], x2=1, expanded1=width, expanded2=0.1).satisfactory
      stated: round_result(value=slope, u=both, digits=2, rule="up").u
    reports: [slope, stated]
