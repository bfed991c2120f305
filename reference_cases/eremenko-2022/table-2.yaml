format: 1
source:
  citation: "Eremenko, Mokiichuk, Pashchenko, Samoilenko and Priadko (2022), Analysis of the impact of
    personnel competency on uncertainty during calibration, Eastern-European Journal of Enterprise
    Technologies 3(3), 35-42"
  short: "Eremenko et al. (2022)"
  doi: 10.15587/1729-4061.2022.259779
tags: [paper]
cases:
  - id: eremenko-2022/table-2
    operation: en_power
    where: Table 2
    tags: [interpretation]
    note: "In units of U. Our model, one normal result from each person with U = 2σ, is an interpretation. The
      paper prints percentages."
    columns: [id, inputs.delta, inputs.sigma1, inputs.sigma2, expect.power.value, expect.power.printed,
      expect.power.not_reproducible]
    rows:
      - [sigma2-0.5/delta-1, 1, 0.5, 0.5, 0.2793293514846559, 0.11,
         "Our model differs. Means of ten readings with U = 2s give 11.0, 63, 96.7, 100 and 100 %, close to
         this column."]
      - [sigma2-0.5/delta-1.5, 1.5, 0.5, 0.5, 0.5483001817571637, 0.60,
         "Our model differs. Means of ten readings with U = 2s give 11.0, 63, 96.7, 100 and 100 %, close to
         this column."]
      - [sigma2-0.5/delta-2, 2, 0.5, 0.5, 0.7962863629144685, 0.97,
         "Our model differs. Means of ten readings with U = 2s give 11.0, 63, 96.7, 100 and 100 %, close to
         this column."]
      - [sigma2-0.5/delta-2.5, 2.5, 0.5, 0.5, 0.9376736479312225, 1.00,
         "Our model differs. Means of ten readings with U = 2s give 11.0, 63, 96.7, 100 and 100 %, close to
         this column."]
      - [sigma2-0.5/delta-3, 3, 0.5, 0.5, 0.9875400030693002, 1.00,
         "Our model differs. Means of ten readings with U = 2s give 11.0, 63, 96.7, 100 and 100 %, close to
         this column."]
      - [sigma2-0.75/delta-1, 1, 0.5, 0.75, 0.18750934232993471, 0.08,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.75/delta-1.5, 1.5, 0.5, 0.75, 0.36859746511043956, 0.40,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.75/delta-2, 2, 0.5, 0.75, 0.5866096625446093, 0.80,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.75/delta-2.5, 2.5, 0.5, 0.75, 0.7803879310905727, 0.95,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.75/delta-3, 3, 0.5, 0.75, 0.9079442218069166, 1.00,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.25/delta-1, 1, 0.5, 0.25, 0.41646249406332214, 0.27,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.25/delta-1.5, 1.5, 0.5, 0.25, 0.7527869437135881, 0.82,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.25/delta-2, 2, 0.5, 0.25, 0.9426837461964773, 0.98,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.25/delta-2.5, 2.5, 0.5, 0.25, 0.9932845786524774, 1.00,
         Our model differs. The simulation is not described fully enough to repeat.]
      - [sigma2-0.25/delta-3, 3, 0.5, 0.25, 0.9996194442275579, 1.00, ~]
