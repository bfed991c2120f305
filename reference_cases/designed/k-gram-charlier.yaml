format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/k-gram-charlier
    operation: k_gram_charlier
    note: >-
      The input is the kurtosis, not its excess. Below 3 the series overshoots 1, so the root must be
      bracketed with care.
    columns: [id, inputs.kurtosis, inputs.p, expect.k]
    rows:
      - [normal/p-0.9, 3, 0.9, 1.6448536269514726]
      - [normal/p-0.9973, 3, 0.9973, 2.999976992703393]
      - [just-below-normal, 2.98, 0.99, 2.5680588917716936]
      - [just-above-normal, 3.02, 0.99, 2.5836627186050114]
      - [flat/p-0.5, 1.8, 0.5, 0.7637883641468967]
      - [flat/p-0.6827, 1.8, 0.6827, 1.0938268751618263]
      - [flat/p-0.9, 1.8, 0.9, 1.6638261403223351]
      - [flat/p-0.9973, 1.8, 0.9973, 2.3736863886259583]
      - [very-flat, 1.1, 0.95, 1.8763175712084783]
      - [integer, 2, 0.9545, 1.9358449915441902]
      - [peaked/p-0.6827, 4.2, 0.6827, 0.8967575215712623]
      - [peaked/p-0.95, 4.2, 0.95, 2.0824698205194525]
      - [peaked/p-0.99, 4.2, 0.99, 3.031315480043474]
      - [heavy-tailed, 6, 0.9999, 4.79223111057169]

  - id: designed/k-gram-charlier/negative-density
    operation: k_gram_charlier
    note: >-
      Above a kurtosis of 7 the series falls back before it rises again. It meets 0.95 three times, and the
      first counts; it meets 0.99 only after the dip.
    columns: [id, inputs.kurtosis, inputs.p, expect.k]
    rows:
      - [p-0.95, 10, 0.95, 0.9385495980350578]
      - [p-0.99, 10, 0.99, 3.7005920971138555]

  - id: designed/k-gram-charlier/refuse
    operation: k_gram_charlier
    refuse: true
    columns: [id, inputs.kurtosis, inputs.p]
    rows:
      - [excess-for-kurtosis, -1.2, 0.95]
      - [p-one, 3, 1]
      - [p-negative, 3, -0.95]
      - [p-as-percentage, 3, 95]

  - id: designed/k-gram-charlier/under-half/flat
    operation: k_gram_charlier
    note: A p under one half may take another route through the software.
    inputs: {kurtosis: 1.8, p: 0.3}
    expect: {k: 0.44709526490326185}

  - id: designed/k-gram-charlier/under-half/peaked
    operation: k_gram_charlier
    inputs: {kurtosis: 5.5, p: 0.45}
    expect: {k: 0.45954502378119894}

  - id: designed/k-gram-charlier/first-dip/not-yet
    operation: k_gram_charlier
    note: At a kurtosis of 7 the series begins to fall back.
    inputs: {kurtosis: 6.5, p: 0.95}
    expect: {k: 2.5671839205240263}

  - id: designed/k-gram-charlier/first-dip/shallow
    operation: k_gram_charlier
    tags: [extreme]
    note: The series meets p three times, and the first counts.
    inputs: {kurtosis: 8, p: 0.92}
    expect: {k: 1.1873091693612512}

  - id: designed/k-gram-charlier/first-dip/deep
    operation: k_gram_charlier
    tags: [extreme]
    note: The series meets p three times, first at a k well below 1.
    inputs: {kurtosis: 20, p: 0.9545}
    expect: {k: 0.42882393987810935}

  - id: designed/k-gram-charlier/first-dip/near-the-peak
    operation: k_gram_charlier
    tags: [extreme]
    note: The series rises only 0.001 above p before it falls back.
    inputs: {kurtosis: 7.6, p: 0.9215}
    expect: {k: 1.3746496368773298}

  - id: designed/k-gram-charlier/first-dip/near-a-higher-peak
    operation: k_gram_charlier
    tags: [extreme]
    note: The series rises only 0.001 above p before it falls back.
    inputs: {kurtosis: 10, p: 0.981}
    expect: {k: 1.1337784336279881}

  - id: designed/k-gram-charlier/first-dip/just-under-the-peak
    operation: k_gram_charlier
    tags: [extreme]
    note: The series rises only 0.0001 above p before it falls back.
    inputs: {kurtosis: 7.3, p: 0.9186}
    expect: {k: 1.5003951420298824}
