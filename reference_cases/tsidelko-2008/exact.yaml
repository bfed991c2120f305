format: 1
source:
  citation: Tsidelko, Yaremchuk and Galovska (2008), Exploring of the methods for expanded uncertainty evaluating (in Russian)
  short: Tsidelko et al. (2008)
tags: [paper]
cases:
  # Each half-width is √3, √6 or √2, so that every component has a standard uncertainty of 1.
  - id: tsidelko-2008/table-3/exact/rectangular/p-0.95
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
      p: 0.95
    expect:
      k:
        value: 1.6454482671904334
        printed: 1.64
        rounding: >-
          The text consulted gives 1.64, which is 0.95·√3 = 1.6454 cut short.
      u_c: 1
      expanded: 1.6454482671904334
  - id: tsidelko-2008/table-3/exact/rectangular/p-0.99
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
      p: 0.99
    expect:
      k: {value: 1.7147302994931886, printed: 1.71}
      u_c: 1
      expanded: 1.7147302994931883

  - id: tsidelko-2008/table-3/exact/normal/p-0.95
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: normal, u: 1}
      p: 0.95
    expect:
      k: {value: 1.9599639845400543, printed: 1.96}
      u_c: 1
      expanded: 1.9599639845400543
  - id: tsidelko-2008/table-3/exact/normal/p-0.99
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: normal, u: 1}
      p: 0.99
    expect:
      k: {value: 2.575829303548901, printed: 2.58}
      u_c: 1
      expanded: 2.575829303548901

  - id: tsidelko-2008/table-3/exact/triangular/p-0.95
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.95
    expect:
      k: {value: 1.901767185278012, printed: 1.9}
      u_c: 1
      expanded: 1.9017671852780118
  - id: tsidelko-2008/table-3/exact/triangular/p-0.99
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.99
    expect:
      k: {value: 2.2045407685048604, printed: 2.2}
      u_c: 1
      expanded: 2.2045407685048604

  - id: tsidelko-2008/table-3/exact/arcsine/p-0.95
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.95
    expect:
      k: {value: 1.4098540139302147, printed: 1.41}
      u_c: 1
      expanded: 1.4098540139302147
  - id: tsidelko-2008/table-3/exact/arcsine/p-0.99
    operation: coverage_factor
    where: Table 3, exact value
    inputs:
      components:
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.99
    expect:
      k: {value: 1.4140390943555032, printed: 1.414}
      u_c: 1
      expanded: 1.4140390943555032

  - id: tsidelko-2008/table-3/monte-carlo/rectangular/p-0.95
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
      p: 0.95
    expect:
      k:
        value: 1.6454482671904334
        printed: 1.64
        sampling: >-
          The standard error of k from 10⁵ trials is 0.0012. A result 0.4 standard errors from the true value
          rounds to the printed figure.
      u_c: 1
      expanded: 1.6454482671904334
  - id: tsidelko-2008/table-3/monte-carlo/rectangular/p-0.99
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
      p: 0.99
    expect:
      k: {value: 1.7147302994931886, printed: 1.71}
      u_c: 1
      expanded: 1.7147302994931883

  - id: tsidelko-2008/table-3/monte-carlo/normal/p-0.95
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: normal, u: 1}
      p: 0.95
    expect:
      k: {value: 1.9599639845400543, printed: 1.96}
      u_c: 1
      expanded: 1.9599639845400543
  - id: tsidelko-2008/table-3/monte-carlo/normal/p-0.99
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: normal, u: 1}
      p: 0.99
    expect:
      k: {value: 2.575829303548901, printed: 2.58}
      u_c: 1
      expanded: 2.575829303548901

  - id: tsidelko-2008/table-3/monte-carlo/triangular/p-0.95
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.95
    expect:
      k: {value: 1.901767185278012, printed: 1.90}
      u_c: 1
      expanded: 1.9017671852780118
  - id: tsidelko-2008/table-3/monte-carlo/triangular/p-0.99
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.99
    expect:
      k: {value: 2.2045407685048604, printed: 2.20}
      u_c: 1
      expanded: 2.2045407685048604

  - id: tsidelko-2008/table-3/monte-carlo/arcsine/p-0.95
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.95
    expect:
      k:
        value: 1.4098540139302147
        printed: 1.56
        erratum: >-
          The text consulted gives 1.56. An arcsine never exceeds √2 standard deviations, so no simulation of
          it can give that.
      u_c: 1
      expanded: 1.4098540139302147
  - id: tsidelko-2008/table-3/monte-carlo/arcsine/p-0.99
    operation: coverage_factor
    where: Table 3, Monte Carlo method
    inputs:
      components:
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.99
    expect:
      k:
        value: 1.4140390943555032
        printed: 1.60
        erratum: >-
          The text consulted gives 1.60. An arcsine never exceeds √2 standard deviations, so no simulation of
          it can give that.
      u_c: 1
      expanded: 1.4140390943555032

  - id: tsidelko-2008/table-4/monte-carlo/normal-normal/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: normal, u: 1}
      p: 0.95
    expect:
      k: {value: 1.9599639845400543, printed: 1.96}
      u_c: 1.4142135623730951
      expanded: 2.771807648699356
  - id: tsidelko-2008/table-4/monte-carlo/normal-normal/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: normal, u: 1}
      p: 0.99
    expect:
      k: {value: 2.575829303548901, printed: 2.58}
      u_c: 1.4142135623730951
      expanded: 3.6427727354368993

  - id: tsidelko-2008/table-4/monte-carlo/triangular-triangular/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.95
    expect:
      k:
        value: 1.9397033706739104
        printed: 1.91
        not_reproducible: >-
          The paper gives no widths, and equal ones are our assumption. Widths of 1 to 3 give the printed
          1.91 and 2.31.
      u_c: 1.414213562373095
      expanded: 2.7431548137878505
  - id: tsidelko-2008/table-4/monte-carlo/triangular-triangular/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.99
    expect:
      k:
        value: 2.444675068229481
        printed: 2.31
        not_reproducible: >-
          The paper gives no widths, and equal ones are our assumption. Widths of 1 to 3 give the printed
          1.91 and 2.31.
      u_c: 1.414213562373095
      expanded: 3.4572926370855033

  - id: tsidelko-2008/table-4/monte-carlo/arcsine-arcsine/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: arcsine, half_width: 1.4142135623730951}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.95
    expect:
      k: {value: 1.8459846333211405, printed: 1.85}
      u_c: 1.4142135623730951
      expanded: 2.6106165043750815
  - id: tsidelko-2008/table-4/monte-carlo/arcsine-arcsine/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: arcsine, half_width: 1.4142135623730951}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.99
    expect:
      k: {value: 1.968707282346056, printed: 1.97}
      u_c: 1.4142135623730951
      expanded: 2.784172539036471

  - id: tsidelko-2008/table-4/monte-carlo/rectangular-normal/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
        - {distribution: normal, u: 1}
      p: 0.95
    expect:
      k: {value: 1.917423545366045, printed: 1.92}
      u_c: 1.414213562373095
      expanded: 2.7116463826701644
  - id: tsidelko-2008/table-4/monte-carlo/rectangular-normal/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
        - {distribution: normal, u: 1}
      p: 0.99
    expect:
      k:
        value: 2.442537405316691
        printed: 2.45
        sampling: >-
          The standard error of k from 10⁵ trials is 0.0091. A result 0.3 standard errors from the true value
          rounds to the printed figure.
      u_c: 1.414213562373095
      expanded: 3.4542695252024536

  - id: tsidelko-2008/table-4/monte-carlo/rectangular-triangular/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.95
    expect:
      k:
        value: 1.9238058477680102
        printed: 1.93
        sampling: >-
          The standard error of k from 10⁵ trials is 0.0047. A result 0.3 standard errors from the true value
          rounds to the printed figure.
      u_c: 1.414213562373095
      expanded: 2.72067232128619
  - id: tsidelko-2008/table-4/monte-carlo/rectangular-triangular/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.99
    expect:
      k: {value: 2.3526995610004153, printed: 2.35}
      u_c: 1.414213562373095
      expanded: 3.3272196273560137

  - id: tsidelko-2008/table-4/monte-carlo/rectangular-arcsine/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.95
    expect:
      k: {value: 1.8822765495568952, printed: 1.88}
      u_c: 1.4142135623730951
      expanded: 2.661941024520194
  - id: tsidelko-2008/table-4/monte-carlo/rectangular-arcsine/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: rectangular, half_width: 1.7320508075688772}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.99
    expect:
      k:
        value: 2.1066827467563187
        printed: 2.10
        sampling: >-
          The standard error of k from 10⁵ trials is 0.0025. A result 0.7 standard errors from the true value
          rounds to the printed figure.
      u_c: 1.4142135623730951
      expanded: 2.9792993120801907

  - id: tsidelko-2008/table-4/monte-carlo/normal-triangular/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.95
    expect:
      k: {value: 1.9455785722537735, printed: 1.95}
      u_c: 1.414213562373095
      expanded: 2.7514636035437694
  - id: tsidelko-2008/table-4/monte-carlo/normal-triangular/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: triangular, half_width: 2.449489742783178}
      p: 0.99
    expect:
      k:
        value: 2.510587270723101
        printed: 2.54
        sampling: >-
          The standard error of k from 10⁵ trials is 0.0098. A result 2.5 standard errors from the true value
          rounds to the printed figure.
      u_c: 1.414213562373095
      expanded: 3.5505065677778624

  - id: tsidelko-2008/table-4/monte-carlo/triangular-arcsine/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.95
    expect:
      k:
        value: 1.9141722411041238
        printed: 1.76
        not_reproducible: >-
          The paper gives no widths, and equal standard uncertainties are our assumption. A wider arcsine
          gives a smaller k, as printed.
      u_c: 1.4142135623730951
      expanded: 2.707048344087554
  - id: tsidelko-2008/table-4/monte-carlo/triangular-arcsine/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: triangular, half_width: 2.449489742783178}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.99
    expect:
      k:
        value: 2.2996514899811955
        printed: 1.98
        not_reproducible: >-
          The paper gives no widths, and equal standard uncertainties are our assumption. A wider arcsine
          gives a smaller k, as printed.
      u_c: 1.4142135623730951
      expanded: 3.2521983258629024

  - id: tsidelko-2008/table-4/monte-carlo/normal-arcsine/p-0.95
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.95
    expect:
      k:
        value: 1.9011321692168859
        printed: 1.63
        not_reproducible: >-
          The paper gives no widths, and equal standard uncertainties are our assumption. A wider arcsine
          gives a smaller k, as printed.
      u_c: 1.4142135623730951
      expanded: 2.6886068975703017
  - id: tsidelko-2008/table-4/monte-carlo/normal-arcsine/p-0.99
    operation: coverage_factor
    where: Table 4, Monte Carlo method
    note: The paper gives no widths. Equal standard uncertainties reproduce most of the table.
    inputs:
      components:
        - {distribution: normal, u: 1}
        - {distribution: arcsine, half_width: 1.4142135623730951}
      p: 0.99
    expect:
      k:
        value: 2.4085051765072927
        printed: 1.65
        not_reproducible: >-
          The paper gives no widths, and equal standard uncertainties are our assumption. A wider arcsine
          gives a smaller k, as printed.
      u_c: 1.4142135623730951
      expanded: 3.4061406856624186
