# The cases that statsmodels 0.15.0 does not pass under the standard profile. See docs/tools.md.
format: 1
deviations:
  - case: designed/consensus/dersimonian-laird/consistent
    implementation: statsmodels
    reason: The DerSimonian-Laird variance can be negative, so u is too small or NaN (fault).
  - case: designed/consensus/dersimonian-laird/equal-results
    implementation: statsmodels
    reason: The DerSimonian-Laird variance can be negative, so u is too small or NaN (fault).
  - case: designed/consensus/dersimonian-laird/small-scatter
    implementation: statsmodels
    reason: The DerSimonian-Laird variance can be negative, so u is too small or NaN (fault).
  - case: designed/weighted-mean/offset-1e7
    implementation: statsmodels
    reason: Chi-squared loses its digits where the results are far from zero (fault).
  - case: designed/weighted-mean/offset-1e9
    implementation: statsmodels
    reason: Chi-squared loses its digits where the results are far from zero (fault).
  - case: designed/weighted-mean/offset-1e11
    implementation: statsmodels
    reason: Chi-squared loses its digits where the results are far from zero (fault).
  - case: designed/weighted-mean/huge-integers
    implementation: statsmodels
    reason: Chi-squared overflows where the results are large integers (fault).
  - case: designed/anova/group-of-one
    implementation: statsmodels
    reason: A group of one reading makes the analysis of variance NaN (fault).
  - case: designed/line-fit/offset-in-x
    implementation: statsmodels
    reason: A fit with very large x loses a term, with a warning (limit).
  - case: designed/line-fit/offset-beyond-single-precision
    implementation: statsmodels
    reason: A fit with very large x loses a term, with a warning (limit).
  - case: designed/polynomial-fit/huge-integers
    implementation: statsmodels
    reason: A fit with very large x loses a term, with a warning (limit).
  - case: designed/algorithm-a/most-equal
    implementation: statsmodels
    reason: The Huber estimate starts from the median deviation, and stays at zero if that is zero (limit).
  - case: designed/algorithm-a/two-lowest-equal
    implementation: statsmodels
    reason: The Huber estimate starts from the median deviation, and stays at zero if that is zero (limit).
  - case: designed/algorithm-a/two-highest-equal
    implementation: statsmodels
    reason: The Huber estimate starts from the median deviation, and stays at zero if that is zero (limit).
