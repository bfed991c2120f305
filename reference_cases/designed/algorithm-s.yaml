format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/algorithm-s
    operation: algorithm_s
    columns: [id, inputs.deviations, inputs.dof, expect.s]
    rows:
      - [three, [0.2, 0.5, 0.3], 2, {value: 0.37515428924742517, range: {low: 0.3751213492547001,
         high: 0.37515428924742517, reason: "tabled or exact factors, and where the iteration stops"}}]
      - [equal, [0.4, 0.4, 0.4, 0.4, 0.4], 4, {value: 0.4126180011544456, range: {low: 0.4126180011544456,
         high: 0.4128, reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-1, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 1,
         {value: 0.349292387114274, range: {low: 0.34906433862377045, high: 0.34939950683079574,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-2, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 2,
         {value: 0.31959957489977125, range: {low: 0.3193724961762348, high: 0.31959957489977125,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-3, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 3,
         {value: 0.3087841935406118, range: {low: 0.3086944364173892, high: 0.3087841935406118,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-4, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 4,
         {value: 0.3029685843216697, range: {low: 0.30291633730198, high: 0.3031608400845621,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-5, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 5,
         {value: 0.29926079693688135, range: {low: 0.299204011622137, high: 0.2993486119252479,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-6, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 6,
         {value: 0.2955673580532845, range: {low: 0.2952780813618552, high: 0.2958390372752633,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-7, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 7,
         {value: 0.2916920961719507, range: {low: 0.29148344200788545, high: 0.2916920961719507,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-8, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 8,
         {value: 0.2886963411434775, range: {low: 0.28825655975998715, high: 0.2886963411434775,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-9, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 9,
         {value: 0.2862982402397776, range: {low: 0.28605784626935093, high: 0.28643327933158885,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [dof-10, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 10,
         {value: 0.2843267066520303, range: {low: 0.2841719413080837, high: 0.2845452929132468,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [gross-outlier, [0.21, 0.35, 0.18, 0.27, 1400, 0.31, 0.12, 0.24, 0.29, 0.4], 3,
         {value: 0.3087841935406118, range: {low: 0.3086944364173892, high: 0.3087841935406118,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [integer-ranges, [1, 3, 0, 2, 2, 9, 1, 0, 4, 2], 1,
         {value: 2.63731271453569, range: {low: 2.636833105464868, high: 2.638121515989092,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [median-zero, [0, 0, 0, 0, 0, 0, 0.1, 0.1, 0.2, 0.1, 0.1], 1,
         {value: 0.0788207858845229, range: {low: 0.0788207858845229, high: 0.07885887902352581,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [many-clipped, [0.9, 1, 1.1, 0.8, 1.2, 1, 0.7, 1.1, 3, 4, 6], 5,
         {value: 1.2626127830952782, range: {low: 1.259193792493209, high: 1.2631534255557817,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [tiny, [2.1e-10, 3.5e-10, 1.8e-10, 2.7e-10, 1.4e-09, 3.1e-10, 1.2e-10, 2.4e-10, 2.9e-10, 4.0e-10], 3,
         {value: 3.0878419354061183e-10, range: {low: 3.086944364173892e-10, high: 3.0878419354061183e-10,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [huge-integers, [2100000000, 3500000000, 1800000000, 2700000000, 14000000000, 3100000000, 1200000000,
         2400000000, 2900000000, 4000000000], 3,
         {value: 3087841935.4061184, range: {low: 3086944364.173892, high: 3087841935.4061184,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [long, [0.1, 0.18, 0.0, 0.25, 0.02, 0.4, 0.02, 0.31, 0.45, 0.48, 0.2, 0.26, 0.56, 0.33, 0.59, 0.32,
         0.37, 0.0, 0.06, 0.01, 0.18, 0.07, 0.54, 0.01, 0.16, 0.3, 0.06, 0.38, 0.17, 0.32, 0.49, 0.18, 0.3,
         0.24, 0.0, 0.24, 0.05, 0.35, 0.47, 0.19, 0.28, 0.17, 0.27, 0.23, 0.46, 0.04, 0.35, 0.11, 0.71, 0.1,
         0.19, 0.58, 0.22, 0.08, 0.67, 0.26, 0.09, 0.14, 0.23, 0.22, 0.2, 0.1, 0.4, 0.2, 0.14, 0.63, 0.27,
         0.39, 0.09, 0.14, 0.58, 0.53, 0.14, 0.73, 0.28, 0.21, 0.57, 0.04, 0.17, 0.27, 0.27, 0.03, 0.09, 0.25,
         0.01, 0.06, 0.3, 0.11, 0.27, 0.03, 0.26, 0.25, 0.8, 0.34, 0.19, 0.78, 0.19, 0.14, 0.51, 0.13, 0.02,
         1.2, 0.9, 2, 1.1, 0.8, 1.5], 1,
         {value: 0.3610680739569988, range: {low: 0.3609492137296081, high: 0.36118770707021564,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [long-integers, [9, 7, 9, 5, 11, 11, 12, 10, 8, 4, 7, 3, 5, 9, 4, 7, 3, 4, 7, 4, 12, 6, 4, 7, 4, 10,
         3, 8, 11, 9, 7, 12, 5, 3, 11, 6, 4, 5, 7, 3, 5, 6, 7, 7, 11, 6, 7, 10, 11, 5, 7, 8, 3, 7, 3, 3, 3,
         11, 11, 6, 11, 10, 6, 10, 4, 9, 10, 11, 9, 11, 7, 6, 6, 8, 6, 5, 9, 8, 3, 5, 3, 4, 7, 9, 5, 3, 4, 9,
         11, 7, 12, 6, 7, 3, 10, 5, 5, 7, 10, 3, 25, 31, 19, 22, 40, 18], 4,
         {value: 7.940748293378067, range: {low: 7.940328291891848, high: 7.945679182855268,
         reason: "tabled or exact factors, and where the iteration stops"}}]
      - [two-ranges-one-zero, [0, 0.3], 1, {value: 0.23266746186220813, range: {low: 0.23266746186220813,
           high: 0.2327088416884928, reason: "tabled or exact factors, and where the iteration stops"}}]

  - id: designed/algorithm-s/dof-24
    operation: algorithm_s
    note: The standard's table of factors ends at 10 degrees of freedom, so right software may end there too.
    tags: [extreme]
    inputs: {deviations: [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], dof: 24}
    expect:
      s: {value: 0.2661642106737714, range: {low: 0.2661642106737714, high: 0.2666167082629374, reason: "tabled or exact factors, and where the iteration stops"}}

  - id: designed/algorithm-s/refuse
    operation: algorithm_s
    refuse: true
    columns: [id, inputs.deviations, inputs.dof]
    rows:
      - [empty, [], 2]
      - [negative, [-0.2, 0.3, 0.4], 2]
      - [zero-dof, [0.21, 0.35, 0.18, 0.27, 1.4, 0.31, 0.12, 0.24, 0.29, 0.4], 0]
      - [no-scatter, [0, 0, 0, 0], 2]
      - [does-not-settle, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0.1], 1]
