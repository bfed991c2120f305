format: 1
source: {citation: Designed for pytest-metrounc, short: Designed case}
tags: [designed]
cases:
  - id: designed/consensus
    operation: consensus
    columns: [id, inputs.values, inputs.u, inputs.method, expect.value, expect.u, expect.tau]
    rows:
      - [dersimonian-laird/discrepant, [10.13, 10.52, 9.71, 10.95, 10.2], [0.11, 0.2, 0.15, 0.31, 0.08], dersimonian_laird,
           10.225406226339937, 0.14047781863999598, 0.2663488040332617]
      - [dersimonian-laird/consistent, [10.13, 10.21, 10.02, 10.3], [0.11, 0.2, 0.15, 0.31], dersimonian_laird,
           10.123108102128347, 0.07844768513675973, {value: 0, scale: 0.07844768513675973}]
      - [dersimonian-laird/two-results, [5.1, 5.9], [0.2, 0.3], dersimonian_laird, 5.46875, 0.39877742852373177, 0.5049752469181039]
      - [dersimonian-laird/equal-uncertainties, [1, 2, 4, 8], [1, 1, 1, 1], dersimonian_laird, 3.75, 1.547847968417226,
           2.9297326385411577]
      - [dersimonian-laird/equal-results, [4, 4, 4], [0.1, 0.2, 0.4], dersimonian_laird, 4, 0.08728715609439695, {value: 0,
           scale: 0.08728715609439695}]
      - [dersimonian-laird/one-precise-result, [7.02, 7.9, 6.1, 7.4], [0.005, 0.3, 0.4, 0.2], dersimonian_laird,
           7.157197212431039, 0.23961606464618307, 0.413855546985296]
      - [dersimonian-laird/about-zero, [-0.8, 0, 0.35, -0.1, 1.2], [0.2, 0.1, 0.3, 0.5, 0.25], dersimonian_laird,
           0.12824041820643434, 0.31762524110419343, 0.6523674918559234]
      - [dersimonian-laird/tiny, [3.1e-9, 4.4e-9, 2.2e-9], [2e-10, 5e-10, 3e-10], dersimonian_laird, 3.1562299275657905e-09,
           4.976440467972888e-10, 7.914011558455574e-10]
      - [dersimonian-laird/huge, [7.3e+9, 7.9e+9, 6.8e+9], [2e+8, 1e+8, 3e+8], dersimonian_laird, 7379837348.473224, 319236554.08729386,
           512347538.2979799]
      - [dersimonian-laird/large-offset, [10000.137, 10000.291, 10000.043, 10000.202], [0.05, 0.03, 0.08, 0.04], dersimonian_laird,
           10000.184482979625, 0.048482981025873825, 0.08332183820944034]
      - [dersimonian-laird/negative-offset, [-20000.13, -20000.19, -20000.52], [0.11, 0.07, 0.09], dersimonian_laird,
           -20000.281878614962, 0.11830805516974224, 0.183923594044416]
      - [dersimonian-laird/imprecise-outlier, [20.1, 20.9, 19.6, 20.4, 27], [0.2, 0.25, 0.2, 0.3, 4], dersimonian_laird,
           20.2697281139964, 0.29368827475797715, 0.5384225350982537]
      - [dersimonian-laird/small-tau, [5.0, 5.4, 4.7, 5.2, 6.9, 3.4], [0.15, 0.2, 0.2, 0.15, 1.5, 1.2], dersimonian_laird,
           5.070755067975715, 0.14331824037748156, 0.2317694709077937]
      - [dersimonian-laird/small-scatter, [1.02, 0.97, 1.0], [0.1, 0.15, 0.08], dersimonian_laird, 1.0022170900692842, 0.05766831975986553,
           {value: 0, scale: 0.05766831975986553}]
      - [dersimonian-laird/long, [49.72, 50.06, 48.92, 50.6, 49.97, 51.23, 49.92, 53.34, 49.25, 49.52, 53.73, 48.98, 50.6, 49.8, 46.81, 46.89, 47.97, 47.4, 49.86, 50.4, 48.86, 48.94, 48.78, 46.96, 51.27, 51.59, 48.97, 50.74, 50.33, 48.21, 49.91, 48.86, 49.91, 48.34, 51.82, 49.16, 50.06, 48.59, 51.46, 50.49], [1.05, 1.63, 1.12, 0.46, 0.49, 1.86, 1.98, 1.78, 1.22, 1.36, 1.86, 1.06, 0.49, 1.16, 1.1, 0.86, 0.9, 1.39, 0.55, 1.0, 1.07, 1.29, 1.03, 0.56, 1.47, 1.46, 0.6, 1.28, 1.96, 0.53, 0.78, 1.94, 1.67, 1.35, 1.02, 0.51, 0.88, 0.95, 1.59, 0.71], dersimonian_laird,
           49.50823141343465, 0.22877872378472155, 0.9929550043527617]
      - [mandel-paule/discrepant, [10.13, 10.52, 9.71, 10.95, 10.2], [0.11, 0.2, 0.15, 0.31, 0.08], mandel_paule,
           {value: 10.254547343843097, range: {low: 10.254542049492203, high: 10.254552637009214, reason: "where the iteration stops"}}, {value: 0.19461777369075725,
           range: {low: 0.19460427452598622, high: 0.19463127185504836, reason: "where the iteration stops"}}, {value: 0.3982478621902545,
           range: {low: 0.39821554884146343, high: 0.3982801729173923, reason: "where the iteration stops"}}]
      - [mandel-paule/consistent, [10.13, 10.21, 10.02, 10.3], [0.11, 0.2, 0.15, 0.31], mandel_paule, 10.123108102128347,
           0.07844768513675973, {value: 0, scale: 0.07844768513675973}]
      - [mandel-paule/two-results, [5.1, 5.9], [0.2, 0.3], mandel_paule, {value: 5.46875, range: {low: 5.468746249549946,
           high: 5.4687537495500536, reason: "where the iteration stops"}}, {value: 0.39877742852373177,
           range: {low: 0.39875320725786745, high: 0.3988016482832527, reason: "where the iteration stops"}}, {value: 0.5049752469181039,
           range: {low: 0.504937223820942, high: 0.5050132671524581, reason: "where the iteration stops"}}]
      - [mandel-paule/equal-uncertainties, [1, 2, 4, 8], [1, 1, 1, 1], mandel_paule, 3.75, {value: 1.547847968417226,
           range: {low: 1.5477550947528274, high: 1.5479408365093716, reason: "where the iteration stops"}}, {value: 2.9297326385411577,
           range: {low: 2.929536368324062, high: 2.929928895610495, reason: "where the iteration stops"}}]
      - [mandel-paule/equal-results, [4, 4, 4], [0.1, 0.2, 0.4], mandel_paule, 4, 0.08728715609439695, {value: 0,
           scale: 0.08728715609439695}]
      - [mandel-paule/one-precise-result, [7.02, 7.9, 6.1, 7.4], [0.005, 0.3, 0.4, 0.2], mandel_paule, {value: 7.135559637615014,
           range: {low: 7.13555636917088, high: 7.1355629067331865, reason: "where the iteration stops"}},
           {value: 0.359961893637701, range: {low: 0.3599374761893041, high: 0.3599863093516094, reason: "where the iteration stops"}}, {value: 0.6726105496660079,
           range: {low: 0.6725589189966997, high: 0.6726621763723669, reason: "where the iteration stops"}}]
      - [mandel-paule/about-zero, [-0.8, 0, 0.35, -0.1, 1.2], [0.2, 0.1, 0.3, 0.5, 0.25], mandel_paule, {value: 0.12877988671857446,
           range: {low: 0.12877929523225062, high: 0.12878047797895217, reason: "where the iteration stops"}},
           {value: 0.33320583857418556, range: {low: 0.33318636045417444, high: 0.33322531549202505, reason: "where the iteration stops"}}, {value: 0.6894837398464276,
           range: {low: 0.6894374427840544, high: 0.6895300338002807, reason: "where the iteration stops"}}]
      - [mandel-paule/tiny, [3.1e-9, 4.4e-9, 2.2e-9], [2e-10, 5e-10, 3e-10], mandel_paule, {value: 3.1819442196639087e-09,
           range: {low: 3.181938214876045e-09, high: 3.181950223051894e-09, reason: "where the iteration stops"}}, {value: 6.234168497688048e-10,
           range: {low: 6.233773905901965e-10, high: 6.234563063988884e-10, reason: "where the iteration stops"}}, {value: 1.0226705246842063e-09,
           range: {low: 1.022598749294106e-09, high: 1.0227422950371565e-09, reason: "where the iteration stops"}}]
      - [mandel-paule/huge, [7.3e+9, 7.9e+9, 6.8e+9], [2e+8, 1e+8, 3e+8], mandel_paule, {value: 7380587157.949419,
           range: {low: 7380581542.441402, high: 7380592774.800256, reason: "where the iteration stops"}}, {value: 316619061.0388203,
           range: {low: 316599684.7923349, high: 316638436.04900926, reason: "where the iteration stops"}}, {value: 507505135.9581729,
           range: {low: 507469272.9849991, high: 507540996.39726007, reason: "where the iteration stops"}}]
      - [mandel-paule/large-offset, [10000.137, 10000.291, 10000.043, 10000.202], [0.05, 0.03, 0.08, 0.04], mandel_paule,
           {value: 10000.183448118682, range: {low: 10000.183446379333, high: 10000.183449858441, reason: "where the iteration stops"}}, {value: 0.050390608224822386,
           range: {low: 0.050387248142632415, high: 0.05039396806131519, reason: "where the iteration stops"}}, {value: 0.08759851597640361,
           range: {low: 0.0875910107903102, high: 0.08760602051952958, reason: "where the iteration stops"}}]
      - [mandel-paule/negative-offset, [-20000.13, -20000.19, -20000.52], [0.11, 0.07, 0.09], mandel_paule,
           {value: -20000.2818322451, range: {low: -20000.28183240114, high: -20000.281832089084, reason: "where the iteration stops"}}, {value: 0.12046919209545595,
           range: {low: 0.12046183766674542, high: 0.12047654606729467, reason: "where the iteration stops"}}, {value: 0.18806599573152893,
           range: {low: 0.18805192567610537, high: 0.18808006473438768, reason: "where the iteration stops"}}]
      - [mandel-paule/imprecise-outlier, [20.1, 20.9, 19.6, 20.4, 27], [0.2, 0.25, 0.2, 0.3, 4], mandel_paule,
           {value: 20.312239112520835, range: {low: 20.312119589782718, high: 20.312358575829492, reason: "where the iteration stops"}}, {value: 0.41576699132393424,
           range: {low: 0.41543660656164, high: 0.41609710279648576, reason: "where the iteration stops"}}, {value: 0.8007349657782263,
           range: {low: 0.8000351776139955, high: 0.8014341429087342, reason: "where the iteration stops"}}]
      - [mandel-paule/small-tau, [5.0, 5.4, 4.7, 5.2, 6.9, 3.4], [0.15, 0.2, 0.2, 0.15, 1.5, 1.2], mandel_paule,
           {value: 5.065966368002322, range: {low: 5.0659556615308965, high: 5.065977082409199, reason: "where the iteration stops"}}, {value: 0.18509029396693638,
           range: {low: 0.18499333231690765, high: 0.1851871975695684, reason: "where the iteration stops"}}, {value: 0.3339521346932313,
           range: {low: 0.33372208237718715, high: 0.33418202864032964, reason: "where the iteration stops"}}]
      - [mandel-paule/small-scatter, [1.02, 0.97, 1.0], [0.1, 0.15, 0.08], mandel_paule, 1.0022170900692842, 0.05766831975986553, {value: 0,
           scale: 0.05766831975986553}]
      - [mandel-paule/long, [49.72, 50.06, 48.92, 50.6, 49.97, 51.23, 49.92, 53.34, 49.25, 49.52, 53.73, 48.98, 50.6, 49.8, 46.81, 46.89, 47.97, 47.4, 49.86, 50.4, 48.86, 48.94, 48.78, 46.96, 51.27, 51.59, 48.97, 50.74, 50.33, 48.21, 49.91, 48.86, 49.91, 48.34, 51.82, 49.16, 50.06, 48.59, 51.46, 50.49], [1.05, 1.63, 1.12, 0.46, 0.49, 1.86, 1.98, 1.78, 1.22, 1.36, 1.86, 1.06, 0.49, 1.16, 1.1, 0.86, 0.9, 1.39, 0.55, 1.0, 1.07, 1.29, 1.03, 0.56, 1.47, 1.46, 0.6, 1.28, 1.96, 0.53, 0.78, 1.94, 1.67, 1.35, 1.02, 0.51, 0.88, 0.95, 1.59, 0.71], mandel_paule,
           {value: 49.503750469148635, range: {low: 49.50373404778563, high: 49.50376688830718, reason: "where the iteration stops"}}, {value: 0.22363262305233336,
           range: {low: 0.22361379176210108, high: 0.22365145192021108, reason: "where the iteration stops"}}, {value: 0.9522505958604898,
           range: {low: 0.9521010785672736, high: 0.952400089680986, reason: "where the iteration stops"}}]
      - [mandel-paule/barely-discrepant, [10.1, 10.42, 9.93, 10.25], [0.15, 0.2, 0.16, 0.18], mandel_paule,
           {value: 10.151380219643077, range: {low: 10.151377463416372, high: 10.15138297522459, reason: "where the iteration stops"}}, {value: 0.10111444711525847,
           range: {low: 0.10110779911563797, high: 0.10112109463970571, reason: "where the iteration stops"}}, {value: 0.10865434107510107,
           range: {low: 0.10863017000108394, high: 0.10867850677325483, reason: "where the iteration stops"}}]
      - [dersimonian-laird/lowest-is-zero, [0.4, 0, 0.9], [0.2, 0.1, 0.3], dersimonian_laird, 0.3706175544095539, 0.24640908059932312,
           0.3755947664324259]
      - [dersimonian-laird/misplaced-decimal-point, [10.13, 10.21, 101.7, 10.02], [0.11, 0.2, 0.15, 0.08], dersimonian_laird,
           33.01496748844195, 20.05140751205775, 40.102562548545315]

  - id: designed/consensus/refuse
    operation: consensus
    refuse: true
    columns: [id, inputs.values, inputs.u, inputs.method]
    rows:
      - [one-result, [1], [0.1], mandel_paule]
      - [zero-u, [1, 2, 3], [0.1, 0, 0.1], mandel_paule]
      - [negative-u, [1, 2, 3], [0.1, -0.2, 0.1], mandel_paule]
      - [unequal-lengths, [1, 2, 3], [0.1, 0.2], mandel_paule]
