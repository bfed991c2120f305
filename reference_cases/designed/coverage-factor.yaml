format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/coverage-factor/dominant-arcsine/with-normal
    operation: coverage_factor
    note: >-
      The density peaks at its limits, and k is far below 2.
    inputs:
      components:
        - {distribution: arcsine, half_width: 1}
        - {distribution: normal, u: 0.01}
    expect: {u_c: 0.7071774883294858}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 1.4096383645649102, 0.9968645181058973]
      - [p-0.9973, 0.9973, 1.4371430347317509, 1.0163152016718147]

  - id: designed/coverage-factor/dominant-arcsine/with-rectangular
    operation: coverage_factor
    note: >-
      The quantile lies where the rectangular rounds off the edge of the arcsine.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.02}
        - {distribution: arcsine, half_width: 5}
    expect: {u_c: 3.5355527620632863}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 1.4090757061269557, 4.981861504753434]
      - [p-0.99, 0.99, 1.4161730767082954, 5.006954632915676]

  - id: designed/coverage-factor/dominant-arcsine/with-arcsine
    operation: coverage_factor
    note: >-
      The density of the sum has logarithmic peaks beside its limits.
    inputs:
      components:
        - {distribution: arcsine, half_width: 1}
        - {distribution: arcsine, half_width: 0.01}
    expect: {u_c: 0.7071421356417675}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 1.4085606507472608, 0.9960525867503758]
      - [p-0.99, 0.99, 1.4239314736723774, 1.0069219433002143]

  - id: designed/coverage-factor/dominant-arcsine/with-student-t
    operation: coverage_factor
    note: >-
      The arcsine sets the interval at 95 %, and the tails of t widen it at 99.73 %.
    inputs:
      components:
        - {distribution: arcsine, half_width: 2}
        - {distribution: student_t, u: 0.05, dof: 3}
    expect: {u_c: 1.4150971698084907}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 1.424364380800624, 2.0156140040469865]
      - [p-0.9973, 0.9973, 1.5499886168795978, 2.1933845049816956]

  - id: designed/coverage-factor/dominant-arcsine/with-several
    operation: coverage_factor
    note: >-
      Four small components of different shapes.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: arcsine, half_width: 1}
        - {distribution: triangular, half_width: 0.05}
        - {distribution: arcsine, half_width: 0.02}
      p: 0.99
    expect: {k: 1.470736468614279, u_c: 0.7078253080150968, expanded: 1.0410244939059379}

  - id: designed/coverage-factor/widths-far-apart/arcsine-and-normal
    operation: coverage_factor
    note: >-
      Widths 10⁴ apart: the characteristic function dies away very slowly.
    inputs:
      components:
        - {distribution: arcsine, half_width: 100}
        - {distribution: normal, u: 0.01}
    expect: {u_c: 70.71067882576153}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 1.4098528539382875, 99.69165234641353]
      - [p-0.9999, 0.9999, 1.4145028488528604, 100.02045664335932]

  - id: designed/coverage-factor/widths-far-apart/rectangulars
    operation: coverage_factor
    note: >-
      Widths 10⁴ apart: the terms of the piecewise polynomial cancel to 12 digits.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.001}
        - {distribution: rectangular, half_width: 10}
        - {distribution: rectangular, half_width: 0.002}
        - {distribution: rectangular, half_width: 0.0015}
    expect: {u_c: 5.773502901185727}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 1.645448207542937, 9.5]
      - [p-0.9999, 0.9999, 1.7319408767195963, 9.99936567642274]

  - id: designed/coverage-factor/widths-far-apart/normal-and-bounded
    operation: coverage_factor
    note: >-
      Widths 10⁴ apart: differences of the integrals of Φ cancel.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.0001}
        - {distribution: normal, u: 1}
        - {distribution: triangular, half_width: 0.0002}
      p: 0.95
    expect: {k: 1.9599639845400543, u_c: 1.000000005, expanded: 1.9599639943398741}

  - id: designed/coverage-factor/widths-far-apart/cauchy-tail
    operation: coverage_factor
    note: >-
      A t with 1 degree of freedom, 10⁴ times narrower than the rectangular, still moves the interval at 99.99
      %.
    inputs:
      components:
        - {distribution: rectangular, half_width: 10}
        - {distribution: student_t, u: 0.001, dof: 1}
      p: 0.9999
    expect: {k: 1.8885093388020744, u_c: 5.773502778498798, expanded: 10.903313914794703}

  - id: designed/coverage-factor/far-tail/normal-and-rectangular
    operation: coverage_factor
    note: >-
      A range cut short at three or four standard deviations loses this tail.
    inputs:
      components:
        - {distribution: normal, u: 0.3}
        - {distribution: rectangular, half_width: 1}
      p: 0.9999
    expect: {k: 2.937954537611168, u_c: 0.6506407098647712, expanded: 1.9115528259017558}

  - id: designed/coverage-factor/far-tail/bounded
    operation: coverage_factor
    note: >-
      The interval ends near the limit of the sum.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1}
        - {distribution: triangular, half_width: 0.6}
        - {distribution: arcsine, half_width: 0.4}
      p: 0.9999
    expect: {k: 2.7278075624922375, u_c: 0.6879922480183431, expanded: 1.8767104570804716}

  - id: designed/coverage-factor/far-tail/student-t
    operation: coverage_factor
    note: >-
      The interval ends far beyond any range set from u_c.
    inputs:
      components:
        - {distribution: student_t, u: 1, dof: 3}
        - {distribution: normal, u: 0.5}
      p: 0.9999
    expect: {k: 25.05999610802496, u_c: 1.118033988749895, expanded: 28.01792740671199}

  - id: designed/coverage-factor/low-probability
    operation: coverage_factor
    note: >-
      The interval ends between the two peaks of the density.
    inputs:
      components:
        - {distribution: arcsine, half_width: 1}
        - {distribution: rectangular, half_width: 0.3}
    expect: {u_c: 0.7280109889280518}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.1, 0.1, 0.21148157140289006, 0.1539609079370764]
      - [p-0.5, 0.5, 0.9372555342285628, 0.6823323283520255]

  - id: designed/coverage-factor/few-dof/dof-1
    operation: coverage_factor
    note: >-
      This t has neither a mean nor a variance. Its scale enters u_c.
    inputs:
      components:
        - {distribution: student_t, u: 0.2, dof: 1}
        - {distribution: rectangular, half_width: 0.5}
    expect: {u_c: 0.3511884584284246}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 7.328676575274552, 2.5737466287911763]
      - [p-0.99, 0.99, 36.270814606509276, 12.73789146760318]

  - id: designed/coverage-factor/few-dof/dof-2
    operation: coverage_factor
    note: >-
      This t has no variance. Its scale enters u_c.
    inputs:
      components:
        - {distribution: student_t, u: 0.2, dof: 2}
        - {distribution: rectangular, half_width: 0.5}
    expect: {u_c: 0.3511884584284246}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 2.7988479587233557, 0.9829230999995984]
      - [p-0.99, 0.99, 5.825242485971904, 2.045757928620237]

  - id: designed/coverage-factor/few-dof/dof-2.5
    operation: coverage_factor
    note: >-
      The degrees of freedom shape the distribution, so they are not truncated.
    inputs:
      components:
        - {distribution: student_t, u: 0.2, dof: 2.5}
        - {distribution: rectangular, half_width: 0.5}
    expect: {u_c: 0.3511884584284246}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 2.4676079960431383, 0.8665954481360438]
      - [p-0.99, 0.99, 4.345395522184978, 1.5260527546979217]

  - id: designed/coverage-factor/few-dof/dof-3
    operation: coverage_factor
    note: >-
      The standard deviation of this t is √3 times its scale. The scale enters u_c.
    inputs:
      components:
        - {distribution: student_t, u: 0.2, dof: 3}
        - {distribution: rectangular, half_width: 0.5}
    expect: {u_c: 0.3511884584284246}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.95, 0.95, 2.3019139113179925, 0.8084055979507111]
      - [p-0.99, 0.99, 3.673885580452156, 1.2902262134414106]

  - id: designed/coverage-factor/few-dof/two-cauchy
    operation: coverage_factor
    note: >-
      Scales add for 1 degree of freedom: expanded = 7·tan(π·p / 2), while u_c = 5.
    inputs:
      components:
        - {distribution: student_t, u: 3, dof: 1}
        - {distribution: student_t, u: 4, dof: 1}
      p: 0.95
    expect: {k: 17.788686630644587, u_c: 5, expanded: 88.94343315322293}

  - id: designed/coverage-factor/few-dof/unequal
    operation: coverage_factor
    note: >-
      A sum of t distributions is not a t with the Welch-Satterthwaite degrees of freedom.
    inputs:
      components:
        - {distribution: student_t, u: 0.1, dof: 2}
        - {distribution: normal, u: 0.15}
        - {distribution: student_t, u: 0.3, dof: 3}
      p: 0.95
    expect: {k: 3.1876526001616634, u_c: 0.35, expanded: 1.1156784100565822}

  - id: designed/coverage-factor/many-dof
    operation: coverage_factor
    note: >-
      A t with 200 degrees of freedom is not yet normal.
    inputs:
      components:
        - {distribution: student_t, u: 1, dof: 200}
        - {distribution: rectangular, half_width: 1}
      p: 0.99
    expect: {k: 2.5614320575545677, u_c: 1.1547005383792515, expanded: 2.957686975880133}

  - id: designed/coverage-factor/infinite-dof
    operation: coverage_factor
    note: >-
      A t with infinite degrees of freedom is normal.
    inputs:
      components:
        - {distribution: student_t, u: 1, dof: inf}
        - {distribution: rectangular, half_width: 2}
      p: 0.95
    expect: {k: 1.9000313694208473, u_c: 1.5275252316519468, expanded: 2.902345857720545}

  - id: designed/coverage-factor/dof-on-other-distributions
    operation: coverage_factor
    note: >-
      dof shapes a student_t component only, so it has no effect here.
    inputs:
      components:
        - {distribution: normal, u: 0.3, dof: 4}
        - {distribution: rectangular, half_width: 1, dof: 8}
      p: 0.95
    expect: {k: 1.816984706669626, u_c: 0.6506407098647712, expanded: 1.1822042193609585}

  - id: designed/coverage-factor/sensitivity/negative
    operation: coverage_factor
    note: >-
      A sensitivity scales the width by its magnitude.
    inputs:
      components:
        - {distribution: rectangular, half_width: 2, sensitivity: -1.5}
        - {distribution: normal, u: 0.4, sensitivity: 2}
        - {distribution: arcsine, half_width: 3, sensitivity: -0.25}
      p: 0.95
    expect: {k: 1.830507904855994, u_c: 1.9802146348312852, expanded: 3.624798542370193}

  - id: designed/coverage-factor/sensitivity/negative-alone
    operation: coverage_factor
    note: >-
      The expanded uncertainty stays positive.
    inputs:
      components:
        - {distribution: triangular, half_width: 2, sensitivity: -3}
      p: 0.95
    expect: {k: 1.901767185278012, u_c: 2.449489742783178, expanded: 4.658359213500126}

  - id: designed/coverage-factor/sensitivity/opposite
    operation: coverage_factor
    note: >-
      Independent components do not cancel: the sum is triangular.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1, sensitivity: 1}
        - {distribution: rectangular, half_width: 1, sensitivity: -1}
      p: 0.95
    expect: {k: 1.901767185278012, u_c: 0.816496580927726, expanded: 1.5527864045000421}

  - id: designed/coverage-factor/sensitivity/zero
    operation: coverage_factor
    note: >-
      The widest component has no effect.
    inputs:
      components:
        - {distribution: student_t, u: 50, dof: 2, sensitivity: 0}
        - {distribution: rectangular, half_width: 1}
        - {distribution: normal, u: 0.2}
      p: 0.95
    expect: {k: 1.7495185523772991, u_c: 0.6110100926607787, expanded: 1.068973492799805}

  - id: designed/coverage-factor/sensitivity/mixed-units
    operation: coverage_factor
    note: >-
      The smallest width gives the largest contribution.
    inputs:
      components:
        - {distribution: rectangular, half_width: 2e-6, sensitivity: 50000}
        - {distribution: normal, u: 300, sensitivity: -0.0001}
        - {distribution: student_t, u: 0.02, dof: 6, sensitivity: 1.5}
      p: 0.95
    expect: {k: 1.9644449201664582, u_c: 0.07164728420068225, expanded: 0.1407471434917528}

  - id: designed/coverage-factor/values/non-zero
    operation: coverage_factor
    note: >-
      The values move the interval and leave its width alone.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.5, value: 20}
        - {distribution: normal, u: 0.1, value: -3.2, sensitivity: 2}
        - {distribution: triangular, half_width: 0.4, value: 10}
        - {distribution: arcsine, half_width: 0.3, value: 7.5}
        - {distribution: trapezoidal, half_width: 0.2, beta: 0.5, value: -1}
      p: 0.95
    expect: {k: 1.929787985151876, u_c: 0.4509249752822894, expanded: 0.8701895995046688}

  - id: designed/coverage-factor/values/large-offset
    operation: coverage_factor
    note: >-
      Single precision cannot hold the spread beside this value.
    inputs:
      components:
        - {distribution: normal, u: 0.02, value: 10000}
        - {distribution: rectangular, half_width: 0.05, value: -250}
      p: 0.95
    expect: {k: 1.8666437021372857, u_c: 0.035118845842842465, expanded: 0.06555437241887208}

  - id: designed/coverage-factor/zero-width/bounded
    operation: coverage_factor
    note: >-
      A component with no width is a constant.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0}
        - {distribution: normal, u: 0.5}
        - {distribution: arcsine, half_width: 0}
        - {distribution: rectangular, half_width: 2}
        - {distribution: triangular, half_width: 0}
      p: 0.95
    expect: {k: 1.7852923924598736, u_c: 1.2583057392117916, expanded: 2.2464436636034093}

  - id: designed/coverage-factor/zero-width/normal
    operation: coverage_factor
    note: >-
      Only the rectangular is left, so k = p·√3.
    inputs:
      components:
        - {distribution: normal, u: 0}
        - {distribution: rectangular, half_width: 2}
      p: 0.99
    expect: {k: 1.7147302994931886, u_c: 1.1547005383792515, expanded: 1.98}

  - id: designed/coverage-factor/trapezoid/no-top
    operation: coverage_factor
    note: >-
      With beta = 0 the trapezoid is a triangle.
    inputs:
      components:
        - {distribution: trapezoidal, half_width: 2, beta: 0}
        - {distribution: normal, u: 0.1}
      p: 0.95
    expect: {k: 1.9014281912575295, u_c: 0.8225975119502044, expanded: 1.564110099280421}

  - id: designed/coverage-factor/trapezoid/no-slope
    operation: coverage_factor
    note: >-
      With beta = 1 the trapezoid is a rectangle.
    inputs:
      components:
        - {distribution: trapezoidal, half_width: 2, beta: 1}
        - {distribution: normal, u: 0.1}
      p: 0.95
    expect: {k: 1.647985882457527, u_c: 1.1590225767142472, expanded: 1.9100528438746256}

  - id: designed/coverage-factor/trapezoid/at-the-corner
    operation: coverage_factor
    note: >-
      The top of the trapezoid ends at p = 0.75, where expanded = 3.
    inputs:
      components:
        - {distribution: rectangular, half_width: 4}
        - {distribution: rectangular, half_width: 1}
    expect: {u_c: 2.3804761428476167}
    columns: [id, inputs.p, expect.k, expect.expanded]
    rows:
      - [p-0.74, 0.74, 1.2434487146168727, 2.96]
      - [p-0.75, 0.75, 1.260252075625209, 3]
      - [p-0.76, 0.76, 1.2772269173579722, 3.0404082057734576]

  - id: designed/coverage-factor/tiny
    operation: coverage_factor
    note: >-
      k does not depend on the unit, so no absolute tolerance may enter.
    inputs:
      components:
        - {distribution: normal, u: 1e-9}
        - {distribution: rectangular, half_width: 4e-9}
        - {distribution: arcsine, half_width: 2e-9}
      p: 0.95
    expect: {k: 1.8807261800675916, u_c: 2.8867513459481288e-9, expanded: 5.429188831670003e-9}

  - id: designed/coverage-factor/huge
    operation: coverage_factor
    note: >-
      k does not depend on the unit, so no fixed range or step may enter.
    inputs:
      components:
        - {distribution: normal, u: 1e9}
        - {distribution: rectangular, half_width: 4e9}
        - {distribution: arcsine, half_width: 2e9}
      p: 0.95
    expect: {k: 1.8807261800675916, u_c: 2886751345.9481287, expanded: 5429188831.670003}

  - id: designed/coverage-factor/integers
    operation: coverage_factor
    note: >-
      Whole numbers in, fractions out: u_c = 5.
    inputs:
      components:
        - {distribution: normal, u: 3}
        - {distribution: normal, u: 4}
      p: 0.95
    expect: {k: 1.9599639845400543, u_c: 5, expanded: 9.799819922700271}

  - id: designed/coverage-factor/long
    operation: coverage_factor
    note: >-
      104 components, of which the last two dominate.
    inputs:
      components:
        - {distribution: rectangular, half_width: 0.02}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.05}
        - {distribution: arcsine, half_width: 0.04}
        - {distribution: rectangular, half_width: 0.03}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.09}
        - {distribution: arcsine, half_width: 0.03}
        - {distribution: rectangular, half_width: 0.04}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.06}
        - {distribution: arcsine, half_width: 0.02}
        - {distribution: rectangular, half_width: 0.05}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.03}
        - {distribution: arcsine, half_width: 0.01}
        - {distribution: rectangular, half_width: 0.06}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.07}
        - {distribution: arcsine, half_width: 0.05}
        - {distribution: rectangular, half_width: 0.07}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.04}
        - {distribution: arcsine, half_width: 0.04}
        - {distribution: rectangular, half_width: 0.08}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.08}
        - {distribution: arcsine, half_width: 0.03}
        - {distribution: rectangular, half_width: 0.09}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.05}
        - {distribution: arcsine, half_width: 0.02}
        - {distribution: rectangular, half_width: 0.1}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.09}
        - {distribution: arcsine, half_width: 0.01}
        - {distribution: rectangular, half_width: 0.02}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.06}
        - {distribution: arcsine, half_width: 0.05}
        - {distribution: rectangular, half_width: 0.03}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.03}
        - {distribution: arcsine, half_width: 0.04}
        - {distribution: rectangular, half_width: 0.04}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.07}
        - {distribution: arcsine, half_width: 0.03}
        - {distribution: rectangular, half_width: 0.05}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.04}
        - {distribution: arcsine, half_width: 0.02}
        - {distribution: rectangular, half_width: 0.06}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.08}
        - {distribution: arcsine, half_width: 0.01}
        - {distribution: rectangular, half_width: 0.07}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.05}
        - {distribution: arcsine, half_width: 0.05}
        - {distribution: rectangular, half_width: 0.08}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.09}
        - {distribution: arcsine, half_width: 0.04}
        - {distribution: rectangular, half_width: 0.09}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.06}
        - {distribution: arcsine, half_width: 0.03}
        - {distribution: rectangular, half_width: 0.1}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.03}
        - {distribution: arcsine, half_width: 0.02}
        - {distribution: rectangular, half_width: 0.02}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.07}
        - {distribution: arcsine, half_width: 0.01}
        - {distribution: rectangular, half_width: 0.03}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.04}
        - {distribution: arcsine, half_width: 0.05}
        - {distribution: rectangular, half_width: 0.04}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.08}
        - {distribution: arcsine, half_width: 0.04}
        - {distribution: rectangular, half_width: 0.05}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.05}
        - {distribution: arcsine, half_width: 0.03}
        - {distribution: rectangular, half_width: 0.06}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.09}
        - {distribution: arcsine, half_width: 0.02}
        - {distribution: rectangular, half_width: 0.07}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.06}
        - {distribution: arcsine, half_width: 0.01}
        - {distribution: rectangular, half_width: 0.08}
        - {distribution: normal, u: 0.02}
        - {distribution: triangular, half_width: 0.03}
        - {distribution: arcsine, half_width: 0.05}
        - {distribution: rectangular, half_width: 0.09}
        - {distribution: normal, u: 0.02}
        - {distribution: rectangular, half_width: 1.5}
        - {distribution: arcsine, half_width: 2}
      p: 0.95
    expect: {k: 1.8147702402811114, u_c: 1.6809917707512234, expanded: 3.050613839716769}

  - id: designed/coverage-factor/refuse/p-as-percentage
    operation: coverage_factor
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: rectangular, half_width: 2}
      p: 95
    refuse: true

  - id: designed/coverage-factor/refuse/p-zero
    operation: coverage_factor
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: rectangular, half_width: 2}
      p: 0
    refuse: true

  - id: designed/coverage-factor/refuse/p-one
    operation: coverage_factor
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: rectangular, half_width: 2}
      p: 1
    refuse: true

  - id: designed/coverage-factor/refuse/p-negative
    operation: coverage_factor
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: rectangular, half_width: 2}
      p: -0.95
    refuse: true

  - id: designed/coverage-factor/refuse/negative-half-width
    operation: coverage_factor
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: rectangular, half_width: -2}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/negative-u
    operation: coverage_factor
    inputs:
      components:
        - {distribution: normal, u: -1}
        - {distribution: rectangular, half_width: 2}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/no-components
    operation: coverage_factor
    inputs:
      components: []
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/all-widths-zero
    operation: coverage_factor
    inputs:
      components:
        - {distribution: normal, u: 0}
        - {distribution: rectangular, half_width: 0}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/all-sensitivities-zero
    operation: coverage_factor
    inputs:
      components:
        - {distribution: rectangular, half_width: 1, sensitivity: 0}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/dof-zero
    operation: coverage_factor
    inputs:
      components:
        - {distribution: student_t, u: 1, dof: 0}
        - {distribution: rectangular, half_width: 2}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/dof-negative
    operation: coverage_factor
    inputs:
      components:
        - {distribution: student_t, u: 1, dof: -3}
        - {distribution: rectangular, half_width: 2}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/beta-above-one
    operation: coverage_factor
    inputs:
      components:
        - {distribution: trapezoidal, half_width: 1, beta: 1.5}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/refuse/beta-negative
    operation: coverage_factor
    inputs:
      components:
        - {distribution: trapezoidal, half_width: 1, beta: -0.5}
      p: 0.95
    refuse: true

  - id: designed/coverage-factor/few-dof/dof-0.3
    operation: coverage_factor
    tags: [extreme]
    note: The t distribution exists for any positive dof.
    inputs: {components: [{distribution: student_t, u: 1.7, dof: 0.3}], p: 0.99}
    expect: {k: 1406890.3435210274, u_c: 1.7, expanded: 2391713.5839857464}

  - id: designed/coverage-factor/very-many-dof
    operation: coverage_factor
    note: A large number is often typed for infinity.
    inputs: {components: [{distribution: student_t, u: 0.3, dof: 1000000000}], p: 0.95}
    expect: {k: 1.9599639869123255, u_c: 0.3, expanded: 0.5879891960736976}

  - id: designed/coverage-factor/few-dof/dof-0.1
    operation: coverage_factor
    tags: [extreme]
    inputs: {components: [{distribution: student_t, u: 30, dof: 0.1}], p: 0.95}
    expect: {k: 1682362288745.0283, u_c: 30, expanded: 50470868662350.84}

  - id: designed/coverage-factor/few-dof/with-normal
    operation: coverage_factor
    tags: [extreme]
    inputs:
      components:
        - {distribution: student_t, u: 30, dof: 0.5}
        - {distribution: normal, u: 2.4}
      p: 0.95
    expect: {k: 164.03363220138823, u_c: 30.095846889562686, expanded: 4936.73107947182}

  - id: designed/coverage-factor/few-dof/far-tail
    operation: coverage_factor
    note: With one degree of freedom, k = tan(p·π / 2).
    inputs: {components: [{distribution: student_t, u: 1.7, dof: 1}], p: 0.9999}
    expect: {k: 6366.197671315936, u_c: 1.7, expanded: 10822.53604123709}

  - id: designed/coverage-factor/student-t-under-half
    operation: coverage_factor
    inputs: {components: [{distribution: student_t, u: 0.49, dof: 7}], p: 0.4}
    expect: {k: 0.5491096579472851, u_c: 0.49, expanded: 0.26906373239416964}

  - id: designed/coverage-factor/widest-in-the-middle
    operation: coverage_factor
    note: The order of the components does not matter.
    inputs:
      components:
        - {distribution: arcsine, half_width: 0.0012}
        - {distribution: trapezoidal, half_width: 2.85, beta: 0.3}
        - {distribution: triangular, half_width: 0.0047}
      p: 0.99
    expect: {k: 2.122377312079588, u_c: 1.214739437767074, expanded: 2.5781354228051523}

  - id: designed/coverage-factor/long-with-a-late-change
    operation: coverage_factor
    note: The component after the hundredth dominates.
    inputs:
      components:
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: normal, u: 0.02}
        - {distribution: normal, u: 0.03}
        - {distribution: normal, u: 0.01}
        - {distribution: rectangular, half_width: 1.5}
      p: 0.95
    expect:
      k: 1.706306039261596
      u_c: 0.8923564310296643
      expanded: 1.5226331674398401

  - id: designed/coverage-factor
    operation: coverage_factor
    columns: [id, inputs.components, inputs.p, expect.k, expect.u_c, expect.expanded]
    rows:
      - [small-terms/one, [{distribution: rectangular, half_width: 1}, {distribution: rectangular,
         half_width: 0.09}], 0.99, 1.7768306810498649, 0.5796838218661388, 1.03]
      - [small-terms/three, [{distribution: rectangular, half_width: 0.05}, {distribution: rectangular,
         half_width: 2}, {distribution: rectangular, half_width: 0.15}, {distribution: rectangular, half_width:
         0.019}], 0.95, 1.6463036457772748, 1.1583552995519122, 1.9070045527577402]
      - [small-coefficient/second, [{distribution: rectangular, half_width: 2}, {distribution:
         rectangular, half_width: 300000000, sensitivity: 1e-08}], 0.95, 1.8756874954920895, 2.0816659994661326, 3.904554884989668]
      - [small-coefficient/first, [{distribution: rectangular, half_width: 200000, sensitivity:
         -1.5e-07}, {distribution: rectangular, half_width: 0.05}], 0.99, 2.146264606489807, 0.033665016461206926, 0.07225403330758516]
