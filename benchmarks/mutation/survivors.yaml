# The mutants that the bundled cases do not kill. docs/mutation.md explains the classes.
# Module, then `definition: line`, then class. A mutant is `column:replacement`, counted within the line shown.
# The classes are model-labelled, except that a mutant which differs on a probe is always `real`.

_approximations.py:
  'Kurtosis: @dataclass(frozen=True)': {equivalent: '19:False'}
  'sample_kurtosis: x = decimals(numbers("observations", observations, 2))': {invalid input: '52:1'}
  'k_kurtosis: if not 0 < k < math.inf:': {invalid input: '8:-1 10:!= 10:<= 14:!= 14:<='}
  'k_gram_charlier: if p < 0.5:':
    real: '4:AddNot 6:!= 6:== 6:> 6:>= 8:-0.5 8:1.5'
    below the limit: '6:<='
    why: 'Loses digits only at a p within about 1e-7 of 0 or 1.'
  'k_gram_charlier: return math.erf(k / math.sqrt(2)) + correction >= p': {below the limit: '48:>'}
  'k_gram_charlier: return math.erfc(k / math.sqrt(2)) - correction <= tail': {below the limit: '49:<'}
  'k_gram_charlier: peaks = [math.sqrt(3 - math.sqrt(6 - 24 / excess))] if excess > 4 else []':
    below the limit: '63:>='
  '_exponential: if above <= 0:': {invalid input: '10:<'}
  '_require_kurtosis: if value < 1:': {invalid input: '12:0'}

_combination.py:
  'CombinedUncertainty: @dataclass(frozen=True)': {equivalent: '19:False'}
  'DegreesOfFreedom: @dataclass(frozen=True)': {equivalent: '19:False'}
  'ExpandedUncertainty: @dataclass(frozen=True)': {equivalent: '19:False'}
  'combined_uncertainty: return CombinedUncertainty(root("u_c", Fraction(max(variance, 0))))':
    real: '63:-1'
    why: 'Needs a singular matrix whose rounded coefficients leave a variance just below zero.'

_competence.py:
  'CriticalDifference: @dataclass(frozen=True)': {equivalent: '19:False'}
  'PersonnelUncertainty: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Competence: @dataclass(frozen=True)': {equivalent: '19:False'}
  'PermissibleUncertainty: @dataclass(frozen=True)': {equivalent: '19:False'}
  'NegligibleComponents: @dataclass(frozen=True)': {equivalent: '19:False'}
  '_alike: return bool(_TAIL <= below <= 1 - _TAIL)':
    real: '19:< 28:<'
    why: 'Needs a ratio of variances exactly on the limit of the F test.'

_concordance.py:
  'Concordance: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Influence: @dataclass(frozen=True)': {equivalent: '19:False'}
  'RankCorrelation: @dataclass(frozen=True)': {equivalent: '19:False'}
  'kendall_w: return Concordance(float(_concordance(_ranked(scores, 2), _squares)))': {invalid input: '55:1'}
  'spearman: agreement = Fraction(sum(x * y for x, y in zip(a, b, strict=True)))': {equivalent: '61:False'}
  '_ranked: return [_ranks(row) for row in table("scores", scores, experts, 2)]': {invalid input: '65:1'}
  '_rounds: a, b = numbers("first", first, 2), numbers("second", second)': {invalid input: '32:1'}
  '_minus: return [x - y for x, y in zip(first, second, strict=True)]': {equivalent: '53:False'}
  '_totals: return [sum(column) for column in zip(*rows, strict=True)], sum(map(spread, rows))':
    equivalent: '53:False'
  '_influence: rises = _grades({each: each - w for each in without if each > w})': {equivalent: '29:* 29:+'}

_conformity.py:
  '_NARROW = 1e-3':
    real: '11:-0.999'
    why: 'Shows only for limits under 1e-6·u apart, where the cases allow for cancellation.'
  'ZScore: @dataclass(frozen=True)': {equivalent: '19:False'}
  'ZetaScore: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Conformance: @dataclass(frozen=True)': {equivalent: '19:False'}
  'conformance_probability: if len(limits) == 2:': {equivalent: '16:>='}
  '_between: if width * (1 + abs(middle)) < _NARROW:':
    real: '10:+ 10:/ 30:=='
    below the limit: '13:2 15:** 30:<='
    why: 'Shows only for limits very close together.'
  '_between: if middle > 0:':
    real: '4:AddNot 11:!= 11:< 11:<= 11:=='
    below the limit: '11:>= 13:-1 13:1'
    why: 'Loses digits far out in a tail, where the cases allow for cancellation.'

_consensus.py:
  '_WIDEST = 10**50':
    invalid input: '11:11 15:51'
    real: '11:9 15:49'
    why: 'Needs values and uncertainties that span some 50 powers of ten.'
  'Consensus: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Equivalence: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Comparison: if max(exact(max(x)) - exact(min(x)), exact(max(s))) > _WIDEST * self._unit:':
    real: '22:* 22:+ 54:== 54:>= 64:+ 64:- 64:/ 64://'
    why: 'Needs values and uncertainties that span some 50 powers of ten.'
  'Comparison: if self._chi2 <= dof:': {below the limit: '15:< 15:=='}
  'Comparison: return bisect(lambda between: self._fit(between)[2] <= dof, 0.0, float(self._x.var(ddof=1)))':
    below the limit: '53:< 61:-1.0'
  'consensus: iterated = method == "mandel_paule"': {equivalent: '19:>='}
  'degrees_of_equivalence: consistent=bool(special.chdtrc(len(x) - 1, weighted_mean(values=x, u=s).chi2) >= 0.05),':
    real: '79:>'
    why: 'Needs a result exactly on a limit, where right software differs.'

_correlation.py:
  'checked_correlation: r = np.array(square(name, matrix, 1))': {equivalent: '35:0'}
  'checked_correlation: if len(r) != size:': {invalid input: '11:< 11:>'}
  'checked_correlation: for i in np.flatnonzero(abs(r.diagonal() - 1) > _ROUNDING):':
    invalid input: '47:>='
    real: '42:%'
    why: 'Needs a coefficient that rounding has left just under 1.'
  'checked_correlation: for i, j in np.argwhere(abs(r) > 1 + _ROUNDING):':
    invalid input: '13:ZeroIterationForLoop 32:== 32:>= 34:2 36:/ 36://'
    real: '36:**'
    why: 'Needs a coefficient that rounding has left just over 1.'
  'checked_correlation: for i, j in np.argwhere(abs(r - r.T) > _ROUNDING):': {invalid input: '31:% 38:>='}
  'checked_correlation: if (least := np.linalg.eigvalsh(r)[0]) < -size * _ROUNDING:': {invalid input: '40:<='}

_coverage/__init__.py:
  'coverage_factor: budget = Budget.of(components, empirical=method == "convolution")':
    outside the contract: '49:!= 49:< 49:<= 49:> 49:>='
  'coverage_factor: if method == "monte_carlo":': {outside the contract: '11:> 11:>='}
  'coverage_factor: if trials is not None or seed is not None:': {outside the contract: '23:OrWithAnd'}
  'coverage_factor: solve = exact.solve if method == "exact" else convolution.solve':
    outside the contract: '31:<= 31:>='
  '_result: if math.isinf(k * budget.u_c):':
    invalid input: '17:% 17:+ 17:-'
    real: '17:/ 17://'
    why: 'Needs a u_c near the least normal double.'

_coverage/budget.py:
  'NORMAL_DOF = 1e16': {below the limit: '14:1e+16'}
  'Budget: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Budget: def of(cls, components: object, *, empirical: bool = False) -> Self:':
    outside the contract: '33:/ 54:True'
  'Budget: if u_c == 0:': {message: '8:< 8:<= 11:-1'}
  'Budget: if not sys.float_info.min <= u_c < math.inf:':
    invalid input: '27:!= 34:!= 34:<='
    real: '27:<'
    why: 'Needs a u_c equal to the least normal double.'
  'Budget: polygons = [replace(part, points=part.points / u_c) for part in parts if isinstance(part, Polygon)]':
    outside the contract: '46:% 46:* 46:** 46:+ 46:- 46://'
  'summand: if isinstance(given, Mapping) and given.get("distribution") == "curvilinear_trapezoid":':
    invalid input: '4:AddNot'
  '_component: if not empirical:': {outside the contract: '4:AddNot 4:Delete_Not'}
  '_elementary: case "student_t" if quantity.dof < NORMAL_DOF:': {below the limit: '34:<='}
  '_merge_normals: return tuple(term for term in [*others, normal] if term.width > 0)': {equivalent: '63:!='}

_coverage/characteristic.py:
  'SPLIT_FROM = 32.0': {below the limit: '14:31.0 14:33.0'}
  'Factor: @abstractmethod': {equivalent: '1:RemoveDecorator'}
  'Student: step = 2 * math.pi * math.atan(math.sqrt(78 / shape)) / (39 + shape / 2 * math.log1p(78 / shape))':
    below the limit: '8:1 10:% 10:** 10:/ 42:77 42:79 58:38 58:40 69:* 69:// 71:1 71:3 86:77 86:79'
  'Student: spread = 40 / shape + math.sqrt(80 / shape)': {below the limit: '10:39 10:41 13:// 33:79 33:81'}
  'Student: y = step * np.arange(-math.ceil(min(spread, 1300) / step), math.log1p(spread) / step + 1)':
    below the limit: '45:1299 45:1301 51:// 79:// 86:* 86:** 86:- 86:/ 86:// 88:0 88:2'
  'Student: below_the_grid = weights[0] / math.expm1(min(shape * step, 700))':
    below the limit: '26:-1 26:1 29:% 29:// 52:% 52:** 52:+ 52:- 52:/ 60:699 60:701'
  'Student: self._weights = weights / (weights.sum() + below_the_grid)': {below the limit: '42:-'}
  'Student: matters = self._deviations * z.min() < 10': {below the limit: '28:% 28:** 38:!= 38:<= 40:11 40:9'}
  'Student: terms = np.minimum(np.multiply.outer(z, self._deviations[matters]), 20)':
    below the limit: '69:19 69:21'
  'Bounded: @abstractmethod': {equivalent: '1:RemoveDecorator'}
  'Arcsine: _HANKEL = np.cumprod([1, *(-1j * (2 * k - 1) ** 2 / (8 * k) for k in range(1, 17))])[::-1]':
    below the limit: '79:16 79:18'
  'Arcsine: return np.maximum(np.exp(z * z / -4), np.sqrt(2 / math.pi / np.maximum(z, 2.4)))':
    below the limit: '28:** 32:* 32:// 35:3 35:5 47:1 47:3 49:% 49:* 49:** 75:1.4 75:3.4'
  '_sinc: z = np.maximum(z, 1e-30)': {below the limit: '19:-1.0'}
  '_sinc_envelope: return np.maximum(np.exp(z * z / -6), 1 / np.maximum(z, math.pi))':
    below the limit: '28:** 35:5 35:7 39:2'

_coverage/exact.py:
  '_RELATIVE_BOUNDS = (1e-11, 1e-10, 3e-10, 9.9e-10)':
    accuracy guard: '21:-0.99999999999 21:1.00000000001 28:-0.9999999999 28:1.0000000001 35:-0.9999999997 35:1.0000000003 42:-0.99999999901 42:1.00000000099'
  '_MOST_SPLIT = 16': {speed: '15:15 15:17'}
  'solve: least_dof = min(1, *(term.dof for term in budget.terms))': {below the limit: '17:0 17:2'}
  'solve: tolerance = 1e-12 * min(p, (1 - p) * least_dof)':
    below the limit: '13:-0.999999999999 19:- 19:// 29:0 31:% 36:% 36:** 36:- 36:/ 36://'
  'solve: below, above = distribution.coverage(k * (1 - bound)), distribution.coverage(k * (1 + bound))':
    accuracy guard: '43:0 45:% 45:* 83:2'
  'solve: if below + error < p < above - error:':
    accuracy guard: '10:% 10:* 10:- 18:!= 18:<= 22:!= 22:<= 30:** 30:+ 30:/ 30://'
  'solve: return k, k * bound': {outside the contract: '13:% 13:** 13:+ 13:- 13:/ 13://'}
  'Distribution: tolerance = max(tolerance, EPSILON / 16)':
    below the limit: '36:% 36:* 36:** 36:- 36:// 38:15 38:17'
  'Distribution: first = _first_edge(terms, reach, tolerance / 8)':
    below the limit: '45:% 45:* 45:** 47:7 47:9'
  'Distribution: edges = np.append(0, 2.0 ** np.arange(first, last + 1))': {below the limit: '22:3.0 53:2'}
  'Distribution: self._left_out = rest + tolerance / 8':
    accuracy guard: '23:% 23:* 23:- 23:// 35:% 35:* 35:** 35:- 35:// 37:7 37:9'
  'Distribution: self._noise = EPSILON * (2 + math.sqrt(len(factors)))':
    accuracy guard: '23:% 23:** 23:- 23:/ 23:// 26:1 26:3 28:% 28:* 28:** 28:- 28:/ 28://'
  'Distribution: return self._left_out + 2 / math.pi * sum(each.error(x, self._noise) for each in self._integrals)':
    accuracy guard: '23:% 23:* 23:** 23:- 23:/ 23:// 25:1 25:3 27:% 27:* 27:** 27:// 37:%'
  'Distribution: coverage = min(self.coverage(x), 1 - EPSILON / 2) if x else 0':
    below the limit: '36:+ 46:% 46:* 46:** 46:// 48:1 48:3 61:-1'
  'Distribution: return float(optimize.brentq(excess, 0, self._reach, xtol=1e-300, rtol=1e-14, maxiter=2000))':
    below the limit: '38:-1 87:1999 87:2001'
  'Distribution: except ValueError:': {accuracy guard: '8:ExceptionReplacer'}
  '_first_edge: (math.log2(tolerance / reach) - term.dof * (math.log2(term.width) - 4)) / (1 + term.dof)':
    below the limit: '31:+ 42:% 42:+ 42:- 42:/ 42:// 67:% 67:* 67:+ 67:/ 67:// 69:3 69:5 73:* 73:+ 73:- 73:// 78:**'
    real: '76:0 78:*'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  '_first_edge: if term.distribution == "student_t"': {below the limit: '22:<= 22:>='}
  '_first_edge: return math.floor(min(0, math.log2(GAUSS_PHASE / reach), *limits))':
    below the limit: '23:-1 23:1 48:% 48:* 48:+'
  '_last_edge: rest = 2 / math.pi * math.log(2) * np.cumsum(envelope[::-1])[::-1]':
    below the limit: '8:1 8:3 10:% 10:* 10:** 20:% 20:** 20:/ 31:3 34:%'
  '_last_edge: last = min(int(np.count_nonzero(rest > tolerance)), _OCTAVES.size - 4)':
    below the limit: '38:>= 67:* 67:** 67:+ 69:3 69:5'
  '_integrals: if split == 0:':
    real: '10:< 13:-1'
    below the limit: '10:<='
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  '_integrals: short = panels.half[chosen] * reach <= GAUSS_PHASE':
    real: '37:=='
    below the limit: '37:<'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  '_integrals: amplitudes.append(amplitude.reshape(-1, t.shape[1]))': {below the limit: '38:2'}
  '_plan: unsplit = np.append(np.cumsum(widths[::-1])[::-1], 0)[: _MOST_SPLIT + 1]':
    below the limit: '52:-1'
  '_plan: pieces = np.maximum(np.ceil(np.outer(lengths, unsplit) / (2 * AMPLITUDE_PHASE)), 1)':
    below the limit: '56:* 56:+ 56:- 56:// 59:1 59:3 61:% 61:+ 61:/ 82:2'
  '_plan: cost = pieces * np.exp2(np.arange(unsplit.size))': {speed: '15:** 15:+ 15:/'}
  '_plan: cost[:, 1:] *= np.where(np.outer(starts, widths[:_MOST_SPLIT]) >= SPLIT_FROM, 2, np.inf)':
    speed: '64:!= 64:> 79:1 79:3'
  '_plan: place = np.arange(octave.size) - (np.cumsum(counts) - counts)[octave]': {below the limit: '32:%'}
  '_plan: cuts = np.append(starts[octave] + lengths[octave] * (2**30 * place // counts[octave]) / 2**30, edges[-1])':
    below the limit: '68:/ 87://'

_coverage/quadrature.py:
  'GAUSS_PHASE = 26.0': {below the limit: '15:25.0 15:27.0'}
  'AMPLITUDE_PHASE = 6.0': {below the limit: '19:5.0 19:7.0'}
  '_POINTS, _DEGREES = 40, 32': {below the limit: '21:39 21:41 25:31 25:33'}
  '_AT_START = _AT_END * (-1.0) ** np.add.outer(np.arange(_DEGREES), np.arange(_DEGREES))':
    below the limit: '21:/ 21://'
  'Panels: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Sines: size, phase = np.abs(self._weights), x * self._t': {accuracy guard: '40:%'}
  'Sines: return float(noise * (size * np.abs(np.sin(phase))).sum() + 2 * EPSILON * _norm(size * phase))':
    accuracy guard: '20:% 20:- 20:// 28:% 59:% 59:* 59:** 59:- 59:/ 59:// 61:1 61:3 63:% 73:% 73:- 73:// 86:%'
    real: '20:/ 28:- 73:/ 86:**'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  'Waves: slow = np.abs(phase) <= GAUSS_PHASE': {below the limit: '22:<'}
  'Waves: ratio = np.where(slow, 0, 1j) / np.where(slow, 1, phase)': {below the limit: '48:2'}
  'Waves: return float(by_gauss.imag.sum() - by_parts.imag.sum(axis=0).sum())':
    below the limit: '59:-1 59:1'
  'Waves: frequency = np.abs(self._frequency + x)': {accuracy guard: '36:% 36:* 36:- 36:/ 36://'}
  'Waves: phase = frequency * self._panels.half': {accuracy guard: '19:+'}
  'Waves: slow = phase <= GAUSS_PHASE': {accuracy guard: '14:< 14:=='}
  'Waves: damping = np.where(slow, 1, 4 / np.maximum(phase, 1))':
    accuracy guard: '26:0 26:2 29:3 29:5 31:// 51:0 51:2'
  'Waves: size = np.abs(self._weights).sum(axis=1) * damping': {accuracy guard: '42:%'}
  'Waves: rounding = noise * size.sum() + EPSILON / 2 * _norm(size * frequency * self._panels.centre)':
    accuracy guard: '18:% 18:- 31:% 31:* 31:** 31:- 41:% 41:* 41:** 41:- 41:// 43:1 43:3 45:% 45:** 45:- 45:// 58:% 70:%'
    real: '18://'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  'Waves: return float(rounding + (self._dropped * damping)[~slow].sum())':
    accuracy guard: '23:* 23:- 40:% 40:-'
    real: '40://'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  '_norm: return math.sqrt((values * values).sum())':
    accuracy guard: '26:+ 26:-'
    real: '26:% 26:/ 26://'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'

_coverage/result.py:
  'Coverage: @dataclass(frozen=True)': {equivalent: '19:False'}

_coverage/tails.py:
  '_LEAST_DOF = 1e-6': {below the limit: '14:-0.999999'}
  '_LARGEST = 1e99': {below the limit: '12:1e+99'}
  'upper_limit: heavy = [term for term in terms if term.distribution == "student_t"]':
    below the limit: '54:<= 54:>='
  'upper_limit: light = [term for term in terms if term.distribution != "student_t"]':
    below the limit: '54:< 54:<='
  'upper_limit: share = tail / max(len(heavy) + bool(light), 1)':
    below the limit: '14:% 31:* 31:** 31:- 46:0 46:2'
    real: '14:**'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  'upper_limit: quantile = abs(float(special.stdtrit(term.dof, share / 2))) if term.dof >= _LEAST_DOF else math.inf':
    below the limit: '56:3 73:!= 73:>'
  'upper_limit: limit += term.width * quantile': {below the limit: '21:+'}
  'upper_limit: if not quantile < _LARGEST * math.sqrt(min(term.dof, 1)):':
    below the limit: '17:!= 17:<= 28:+ 28:- 28:/ 28:// 54:2'
    real: '28:**'
    why: 'Shows, or runs too long, only on a hard budget: an extreme p, under 1 dof, or widths far apart.'
  'upper_limit: return limit * 1.0001': {below the limit: '14:+ 16:2.0000999999999998'}
  '_light_limit: deviations = math.sqrt(2 * math.log(2 / tail))':
    below the limit: '24:3 26:** 37:1 37:3 39://'
  '_light_limit: chernoff = deviations * math.hypot(*(term.u for term in terms))':
    below the limit: '23:** 23:+'
  '_light_limit: edges = sum(term.width * deviations if term.distribution == "normal" else term.width for term in terms)':
    below the limit: '24:+ 58:<= 58:>='

_curves.py:
  '_HIGHEST_DEGREE = 10':
    invalid input: '19:11'
    real: '19:9'
    why: 'Needs a polynomial of degree 10.'
  'WeightedLine: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Polynomial: @dataclass(frozen=True)': {equivalent: '19:False'}
  'line_fit_weighted: xs, ys = points(x, y, 2 if weights == "known" else 3)':
    message: '23:1'
    equivalent: '36:<='
  'line_fit_weighted: factor = Fraction(1) if weights == "known" else chi2 / (len(xs) - 2)':
    equivalent: '33:<='
  'polynomial_fit: require_count(1, degree=degree)': {invalid input: '15:0'}
  'polynomial_fit: require_within(1, _HIGHEST_DEGREE, degree=degree)': {invalid input: '16:0'}
  'polynomial_fit: require_count(0, through_origin=through_origin)': {invalid input: '15:-1'}
  'polynomial_fit: require_within(0, 1, through_origin=through_origin)': {invalid input: '16:-1 19:2'}
  'polynomial_fit: kind = "different values other than zero" if through_origin else "different values"':
    message: '46:AddNot'
  '_sweep: matrix[place] = [each - factor * other for each, other in zip(row, matrix[term], strict=True)]':
    equivalent: '89:False'

_decision_rules.py:
  '"root_sum_of_squares": lambda tur: math.sqrt(max(0.0, (tur - 1) / tur * ((tur + 1) / tur))),':
    message: '50:-1.0'
  '"dobbert": lambda tur: 1 - (1.04 - math.exp(0.38 * math.log(tur) - 0.54)) / tur,':
    real: '34:%'
    why: 'Needs a ratio above 4, where right software differs.'
  'Ratio: @dataclass(frozen=True)': {equivalent: '19:False'}
  'GuardBand: @dataclass(frozen=True)': {equivalent: '19:False'}
  'AcceptanceLimits: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Decision: @dataclass(frozen=True)': {equivalent: '19:False'}
  'tur_guard_band: return GuardBand(min(1.0, factor))':
    real: '22:2.0'
    why: 'Needs a ratio above 4, where right software differs.'
  'acceptance_limits: q = _one_sided_quantile(p, dof) * (1 if guard == "rejection" else -1)':
    equivalent: '33:/ 47:>='
  'acceptance_limits: if u is not None and relative_u is None and relative_to is None:':
    invalid input: '41:AndWithOr'
  'acceptance_limits: if found.get("lower", -math.inf) > found.get("upper", math.inf):':
    real: '34:>='
    why: 'Needs guard bands that meet exactly.'
  'decision: if rule == "binary":': {equivalent: '9:<='}
  'decision: return Decision("pass" if beyond <= -band else "fail")':
    real: '34:<'
    why: 'Needs a result exactly on a limit, where right software differs.'
  'decision: return Decision(next((statement for statement, end in zones if beyond <= end), "fail"))':
    real: '71:<'
    why: 'Needs a result exactly on a limit, where right software differs.'
  'tolerance_limits: if len(limits) == 2:': {equivalent: '16:>='}
  '_one_sided_quantile: if p < 0.5:': {invalid input: '8:-0.5'}
  '_one_sided_quantile: return student_quantile(dof, float(2 * exact(p) - 1)) if p > 0.5 else 0.0':
    equivalent: '49:% 60:!='
  '_relative_move: if not {"value": -math.inf < step < 1, "limit": -1 < step < math.inf}.get(relative_to, abs(step) < 700):':
    invalid input: '28:!= 28:<= 35:<= 50:2 52:!= 52:<= 59:!= 59:<= 98:!= 98:<= 100:701'
    real: '100:699'
    why: 'Needs a factor of e to the power of 699.'
  '_relative_move: return Fraction(math.expm1(step)) if step > -1 else Fraction(math.exp(step)) - 1':
    real: '38:AddNot 43:!= 43:< 43:<= 43:== 45:Delete_USub 45:USub_UAdd'
    below the limit: '43:>= 46:0 46:2'
    why: 'Loses digits only at a relative_u below about 1e-7, or above 7.'
  '_relative_move: return Fraction(step) / (1 - Fraction(step) if relative_to == "value" else 1)':
    equivalent: '60:>='

_derivatives.py:
  '_by_exponent: return 0.0 if x == 0 and y > 0 else math.pow(x, y) * math.log(x)':
    real: '8:-1.0 8:1.0 17:< 20:-1 20:1 28:< 28:<= 28:== 30:1'
    invalid input: '17:<= 28:!= 28:>= 30:-1'
    why: 'Needs a base of exactly 0 with an uncertain exponent, where right software often gives no answer.'
  '"abs": (lambda x: x / abs(x),),': {equivalent: '21://'}
  'chain: for argument, partial in zip(arguments, PARTIALS[operation], strict=True):':
    equivalent: '69:False'
  'chain: outer = _slope(partial, at) if argument.slopes else 0.0': {equivalent: '53:-1.0 53:1.0'}

_dominant.py:
  'trapezoid_factor: reach = 1 - math.sqrt((1 - p) * (1 - beta**2)) if beta <= p / (2 - p) else p * (1 + beta) / 2':
    real: '26:%'
    below the limit: '56:<'
    why: 'Needs a p of 0.5 or less.'
  'k_dominant: f"{terms[0].place} contributes most, but is not rectangular. Use coverage_factor for this budget."':
    message: '10:-1 10:1'
  'k_dominant: return Factor(trapezoid_factor(1, 0, float(p)))': {equivalent: '32:2'}
  'k_dominant: f"{terms[1].place} contributes second most, but is not rectangular, and the largest term does "':
    message: '10:0'
  'dominate: return math.hypot(*sizes[count:]) <= DOMINANCE * math.hypot(*sizes[:count]) * (1 + 1e-14)':
    below the limit: '35:<'
    outside the contract: '48:% 48:** 48:/'
    real: '77:% 77:** 77:/ 82:** 82:-'
    why: 'Needs other terms that are exactly 0.3 of the largest.'

_en.py:
  '_ROUNDING = 1 + Fraction(1, 10**12)':
    real: '15:** 26:0 29:11 33:13'
    invalid input: '26:2 29:9 31:% 31:* 31:+ 33:11'
    why: 'Narrows the allowance for a covariance that was rounded to just above u1·u2.'
  'EnScore: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Power: @dataclass(frozen=True)': {equivalent: '19:False'}
  '_correlated: if variance <= 0:': {invalid input: '13:=='}

_exact.py:
  '_PRECISE = Context(prec=40)': {below the limit: '25:39 25:41'}
  'total: return Fraction(sum(map(math.prod, zip(*factors, strict=True))))': {equivalent: '57:False'}
  'products: return [UNROUNDED.multiply(x, y) for x, y in zip(first, second, strict=True)]':
    equivalent: '72:False'
  'over_root: return -size if numerator < 0 else size': {equivalent: '27:<='}

_expression.py:
  'evaluate_model: called = {node.text for node in tree if node.kind == "operation"} - OPERATORS.keys()':
    equivalent: '51:>='
  'names_in: if node.kind == "name" and node.text not in given and node.text != "pi":':
    equivalent: '14:<='
    invalid input: '65:>'
  'names_in: return {node.text for node in tree if node.kind == "name" and node.text in given}':
    equivalent: '49:<= 49:>='
  'suggestion: if close := get_close_matches(name.casefold(), folded, 1):': {message: '56:0 56:2'}
  'suggestion: return f"Did you mean {folded[close[0]]!r}?"': {message: '37:-1 37:1'}
  'suggestion: return f"For the function, write {name}(...)." if name in FUNCTIONS else "Add it to the inputs."':
    message: '51:AddNot'
  'walk: if node.kind == "operation":': {equivalent: '14:>='}
  'walk: stack.append(values[node.text] if node.kind == "name" else float(node.text))': {equivalent: '45:<='}
  'walk: return stack[0]': {equivalent: '14:-1'}
  '_result: if type(result) is float and not math.isfinite(result):': {equivalent: '17:=='}
  '_result: raise OverflowError if math.isinf(result) else Undefined("not a number")': {message: '24:AddNot'}
  '_plain: if isinstance(value, Integral | str) or value is None:':
    outside the contract: '4:AddNot 38:OrWithAnd 47:not'
  'function_in: if name == "abs":': {outside the contract: '4:AddNot 9:!= 9:< 9:<= 9:> 9:>='}
  '_power: if type(base) is float and type(exponent) is float:': {equivalent: '15:== 43:=='}
  '_power: if type(exponent) is float and exponent.is_integer() and 0 <= exponent <= 64:':
    equivalent: '19:=='
    below the limit: '58:-1 58:1 60:!= 60:< 60:== 60:> 60:>= 72:!= 72:< 72:== 72:> 72:>= 75:63 75:65'
  '_power: if type(base) is float and base.is_integer() and 0 < base < 2**53 and not hasattr(exponent, "dtype"):':
    equivalent: '15:=='
    outside the contract: '50:-1 50:1 52:!= 52:<= 52:== 52:> 52:>= 59:!= 59:<= 59:== 59:> 59:>= 61:1 61:3 62:% 62:* 62:+ 62:- 62:/ 62:// 64:52 64:54'
    below the limit: '71:Delete_Not'
  '_power: return int(base) ** exponent  # As a user writes 2**x. Some libraries are wrong for an int alone.':
    outside the contract: '18:% 18:* 18:+ 18:- 18:/ 18://'

_global_risk.py:
  '_STEPS = np.arange(-NORMAL_END, NORMAL_END + 1)': {below the limit: '44:* 44:** 44:- 44:/ 44:// 46:0 46:2'}
  '_FAR = 10**15': {below the limit: '8:11 8:9 12:14 12:16'}
  'GlobalRisk: @dataclass(frozen=True)': {equivalent: '19:False'}
  '_Process: @dataclass(frozen=True)': {equivalent: '19:False'}
  'global_risk: if not 1e-9 <= (noise := float(u) / float(sd)) <= 1e9:':
    real: '13:!= 13:< 48:!= 48:< 51:999999999.0'
    invalid input: '8:-0.999999999 51:1000000001.0'
    why: 'Needs a u and an sd that differ by a factor of 1e9.'
  'global_risk: process = _normal(mean) if distribution == "normal" else _gamma(mean, sd)':
    equivalent: '41:>='
  '_acceptance_interval: require_finite(accept_lower=0 if low is None else low, accept_upper=0 if high is None else high)':
    equivalent: '29:-1 29:1 69:-1 69:1'
  '_acceptance_interval: if low is not None and high is not None and float(low) >= float(high):':
    invalid input: '56:>'
  '_gamma: if not 0.1 <= (rate := float(mean) / float(sd)) <= 1000:':
    real: '12:< 49:!= 49:< 52:999'
    invalid input: '8:-0.9 52:1001'
    why: 'Needs a mean of 0.1 or 1000 times sd.'
  '_gamma: np.concatenate([[0], np.maximum(0, rate + _STEPS), rate * 2.0 ** np.arange(-60, 18)]),':
    below the limit: '18:1 33:1 41:* 41:** 41:- 57:% 59:3.0 77:59 77:61 81:17 81:19'
    real: '57:+ 57:/ 57:// 59:1.0 76:Delete_USub 76:USub_Not 76:USub_UAdd'
    why: 'Needs a gamma distribution whose mean is far below its sd.'
  '_gamma: lambda z: (shape - 1) * np.log(z / rate) - rate * (z - rate),':
    below the limit: '34:* 54:+'
    real: '54:%'
    why: 'Needs a gamma distribution whose mean is far below its sd.'
  '_gauss_legendre: @cache': {speed: '1:RemoveDecorator'}
  '_gauss_legendre: nodes, weights = np.polynomial.legendre.leggauss(20)': {below the limit: '50:19 50:21'}
  '_risks: edges = np.concatenate([process.edges, tolerance, *(limit + noise * _STEPS for limit in acceptance)])':
    below the limit: '59:-'
    real: '67:/'
    why: 'Needs a u below about a thousandth of sd.'
  '_risks: shares = np.maximum(0, np.where(below[1:] < 0.5, np.diff(below), -np.diff(above)))':
    below the limit: '21:-1 43:<='
    real: '43:!= 43:== 43:> 43:>= 45:-0.5 45:1.5'
    why: 'Needs a limit so far out in a tail that right software loses digits too.'
  '_risks: z = np.maximum(1e-300 if edges[0] == 0 else -math.inf, edges[:-1, None] + np.outer(np.diff(edges), nodes))':
    below the limit: '16:-1.0 32:-1 32:1 35:> 35:>= 38:-1 38:1'
  '_risks: accepted = items * np.where(low > -high, special.ndtr(-low) - over, special.ndtr(high) - under)':
    real: '33:!= 33:< 33:<= 33:== 35:Delete_USub 35:USub_UAdd'
    below the limit: '33:>='
    why: 'Needs a limit so far out in a tail that right software loses digits too.'
  '_risks: conditional_consumer=min(1.0, consumer / all_accepted) if all_accepted else None,':
    below the limit: '26:2.0'
  '_risks: conforming=min(1.0, float(shares[inside].sum())),': {below the limit: '16:2.0'}

_jacobi.py:
  'k_jacobi: y = first_crossing(lambda y: bool(coverage(y) >= float(p)), turning_points, 1.0)':
    below the limit: '47:>'
    equivalent: '77:2.0'
  '_moments: cumulants = list(zip(widths, map(_cumulants, quantities), strict=True))':
    equivalent: '66:False'
  '_cumulants: if quantity.distribution == "arcsine":': {equivalent: '26:<='}
  '_cumulants: beta = exact(1 if quantity.distribution == "rectangular" else quantity.beta)':
    equivalent: '41:<='

_kragten.py:
  'Kragten: @dataclass(frozen=True)': {equivalent: '19:False'}

_measurement.py:
  'Measurement: @dataclass(frozen=True)': {equivalent: '19:False'}
  '_inputs: if not isinstance(given, Mapping) or not all(isinstance(name, str) for name in given):':
    invalid input: '35:OrWithAnd'
  '_inputs: for name, each in given.items():': {invalid input: '19:ZeroIterationForLoop'}
  '_corrections: added[name] = [Quantity.of(*each) for each in indexed(place, entries(place, listed, 0)).items()]':
    equivalent: '85:-1'
  '_pairs: for place, each in indexed("correlations", entries("correlations", given, 0)).items():':
    equivalent: '75:-1'
  '_pairs: if not isinstance(each, Mapping) or set(each) != {"first", "second", "r"}:':
    invalid input: '34:OrWithAnd 47:< 47:>'
  '_pairs: require_within(-1, 1, **{f"{place}.r": each["r"]})': {invalid input: '17:2 20:2'}
  '_pairs: if pairs.setdefault(frozenset((first, second)), float(each["r"])) != float(each["r"]):':
    invalid input: '67:< 67:>'
  '_matrix: if len(names) > MAX_ORDER:': {real: '15:== 15:>=', why: 'Needs exactly 1000 correlated inputs.'}

_monte_carlo.py:
  'MAX_TRIALS = 20_000_000': {stopping rule: '14:19999999 14:20000001'}
  'PropagatedDistribution: @dataclass(frozen=True)': {equivalent: '19:False'}
  'propagate_distributions: digits: int = 2,': {stopping rule: '15:1'}
  'propagate_distributions: seed: int = 0,': {below the limit: '13:1'}
  'propagate_distributions: require_count(0, seed=seed)': {outside the contract: '15:-1'}
  'propagate_distributions: require_count(1, digits=digits)': {outside the contract: '15:0 15:2'}
  'propagate_distributions: require_within(1, 15, digits=digits)':
    outside the contract: '16:0 16:2 19:14 19:16'
  'propagate_distributions: require_count(math.ceil(round(1 / (1 - p), 6)), trials=trials)':
    outside the contract: '31:0 31:2 33:% 33:* 33:** 33:+ 33:- 33:// 36:0 36:2 38:% 38:* 38:** 38:+ 38:/ 38:// 44:5 44:7'
  'propagate_distributions: require_within(2, MAX_TRIALS, trials=trials)': {outside the contract: '16:1 16:3'}
  'numerical_tolerance: exponent = int(f"{u:.{digits - 1}e}".partition("e")[2])':
    stopping rule: '30:% 30:* 30:** 30:+ 30:// 32:0 32:2'
  'numerical_tolerance: return float(f"5e{exponent - digits}") if u else 0.0':
    stopping rule: '28:** 28:+ 50:1.0'
    real: '28:% 28:// 50:-1.0'
    why: 'Runs too long on a probe.'
  'moments: middle, span = float(ordered[len(ordered) // 2]), float(ordered[-1]) - float(ordered[0])':
    below the limit: '43:% 43:- 46:3 65:Delete_USub 65:USub_UAdd 66:2 86:1'
  'moments: if span == 0:':
    real: '9:< 12:-1 12:1'
    below the limit: '9:<='
    why: 'Needs a model whose inputs are all exact.'
  'moments: return 0.0, middle': {real: '8:-1.0 8:1.0', why: 'Needs a model whose inputs are all exact.'}
  'moments: return span * math.sqrt(np.square(scaled, out=scaled).sum() / (len(scaled) - 1)), middle + span * mean':
    below the limit: '76:* 76:** 76:+ 76:/ 76:// 78:0'
  '_summary: q = int(p * len(samples) + 0.5)': {below the limit: '26:- 28:-0.5 28:1.5'}
  '_summary: first = np.argmin(samples[q:] - samples[: len(samples) - q]) if shortest else (len(samples) - q - 1) // 2':
    below the limit: '56:% 97:* 97:** 97:+ 97:// 99:0 99:2'
  '_adaptive: batch = max(math.ceil(round(100 / (1 - p), 6)), 10_000)':
    stopping rule: '29:101 29:99 33:% 33:* 33:** 33:+ 33:- 33:// 36:0 36:2 38:* 38:** 38:+ 38:/ 38:// 44:5 44:7 49:10001 49:9999'
  '_adaptive: samples, results = np.empty(MAX_TRIALS), np.empty((MAX_TRIALS // batch, 4))':
    stopping rule: '63:+ 63:-'
  '_adaptive: for h in range(1, len(results) + 1):': {stopping rule: '32:* 32:** 32:- 32:// 34:0 34:2'}
  '_adaptive: results[h - 1] = _summary(sampler.fill(samples[(h - 1) * batch : h * batch]), p, shortest)':
    stopping rule: '51:% 56:% 56://'
  '_adaptive: if h >= 2 and _is_stable(results[:h], batch, digits):':
    stopping rule: '4:AddNot 6:!= 6:< 6:<= 6:> 9:1 9:3 11:AndWithOr'
  '_adaptive: return samples[: h * batch]': {stopping rule: '20:+'}
  '_is_stable: within = math.hypot(*results[:, 0] * math.sqrt((batch - 1) / (h * batch - 1)))':
    stopping rule: '36:+ 36:- 36:/ 55:* 55:** 55:+ 55:/ 55:// 57:0 57:2 60:% 60:* 60:+ 65:% 65:+ 73:* 73:** 73:+ 73:/ 73:// 75:0 75:2'
    real: '36:**'
    why: 'Runs too long or fails on a probe.'
  '_is_stable: between = scatter[1] * math.sqrt(batch * (h - 1) / (h * batch - 1))':
    stopping rule: '19:0 19:2 22:% 22:** 22:+ 22:- 22:/ 22:// 40:% 40:** 40:+ 40:- 40:/ 40:// 45:% 45:* 45:** 45:+ 45:/ 45:// 47:0 47:2 50:% 50:* 50:+ 50:// 55:% 55:** 55:+ 63:* 63:** 63:+ 63:/ 63:// 65:0 65:2'
  '_is_stable: return 2 * max(scatter) / math.sqrt(h) <= numerical_tolerance(math.hypot(within, between), digits)':
    real: '10:% 25:** 25:- 40:!= 40:<'
    stopping rule: '8:1 8:3 25://'
    why: 'Runs too long or fails on a probe.'

_multivariate.py:
  'JointPropagation: @dataclass(frozen=True)': {equivalent: '19:False'}
  'propagate_multivariate: texts, pairs = _texts(models), None if correlations is None else entries("correlations", correlations, 0)':
    equivalent: '104:-1'
  '_texts: if len(named) > MAX_ORDER:':
    real: '15:== 15:>='
    why: 'Needs exactly 1000 models.'
  '_texts: or set(each) != {"name", "model"}': {invalid input: '1:OrWithAnd 14:< 14:>'}
  '_texts: or not isinstance(each["name"], str)': {invalid input: '1:OrWithAnd'}
  '_correlation: for c, size in zip(slopes, u, strict=True)': {equivalent: '38:False'}
  '_correlation: r = np.triu(np.clip(joint @ shared.matrix @ joint.T + alone @ alone.T, -1, 1), 1)':
    below the limit: '73:2 76:2'

_ordinal.py:
  'Inaccuracy: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Dispersion: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Composition: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Calibration: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Arithmetization: @dataclass(frozen=True)': {equivalent: '19:False'}
  'ordinal_dispersion: if abs(whole - 1) > _SUM_TOLERANCE:':
    real: '19:>='
    why: 'Needs probabilities whose sum is exactly 1e-6 from 1.'
  'ordinal_dispersion: return Dispersion(float(4 * sum(f * (1 - min(f, Fraction(1))) for f in cumulative) / len(cumulative)))':
    real: '58:2'
    why: 'Needs probabilities that add up to just over 1 before the last level.'
  'ordinal_calibrate: columns = list(zip(_transposed(before), _transposed(found), strict=True))':
    equivalent: '68:False'
  'ordinal_arithmetize: require_count(2, levels=levels)': {invalid input: '15:1'}
  'ordinal_arithmetize: require_within(2, MAX_ORDER, levels=levels)': {invalid input: '16:1'}
  'ordinal_arithmetize: inner, edges = np.arange(1, n - 1)[:, np.newaxis], np.clip((np.arange(n + 1) - 0.5) / (n - 1), 0, 1)':
    equivalent: '99:2'
  '_bayes: f"prior and likelihood rule each other out in column {column + 1}: no row is above zero in both. "':
    message: '62:% 62:* 62:** 62:- 62:/ 62:// 64:0 64:2'
  '_peaks: return [cell == highest for cell in column]': {equivalent: '14:!= 14:< 14:>='}
  '_transposed: return tuple(zip(*rows, strict=True))': {equivalent: '32:False'}
  '_scale: return [_fractions(*each) for each in indexed(name, square(name, matrix, 2)).items()]':
    invalid input: '74:1'

_panels.py:
  'Deviations: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Conformism: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Quality: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Attestation: @dataclass(frozen=True)': {equivalent: '19:False'}
  'PanelError: @dataclass(frozen=True)': {equivalent: '19:False'}
  'PanelSize: @dataclass(frozen=True)': {equivalent: '19:False'}
  'PanelUncertainty: @dataclass(frozen=True)': {equivalent: '19:False'}
  'expert_deviation: Fraction(sum(abs(centre - Fraction(score)) for centre, score in zip(means, row, strict=True)), 2)':
    equivalent: '88:False'
  'expert_deviation: for row in zip(*columns, strict=True)': {equivalent: '33:False'}
  'panel_error: require_count(2, experts=experts)': {invalid input: '15:1'}
  'panel_size: least = max(2, math.floor((exact(normal_quantile(p)) / ratio) ** 2))':
    real: '54:// 63:% 63:* 63:+ 63:- 63:/ 63:// 66:1'
    why: 'Runs too long on a panel of tens of thousands or more.'
  'panel_size: if least > _LARGEST:': {invalid input: '10:== 10:>='}
  'panel_size: return PanelSize(next(m for m in count(least) if _error(m, p) <= float(min(ratio, _LARGEST))))':
    real: '63:<'
    why: 'Needs an error exactly equal to that of a panel.'
  'panel_uncertainty: m = len(columns[0])': {equivalent: '17:-1'}
  'panel_uncertainty: w = decimals([1] * m if weights is None else positive_numbers("weights", weights))':
    equivalent: '15:2'
  'panel_uncertainty: require_same_length(scores=columns[0], weights=w)': {equivalent: '36:-1'}
  'panel_uncertainty: means, variances = zip(*(mean_with_variance(column, w) for column in columns), strict=True)':
    equivalent: '87:False'
  '_columns: return [decimals(column) for column in zip(*table("scores", scores, 2, 1), strict=True)]':
    invalid input: '72:0'
    equivalent: '83:False'

_parser.py:
  'MAX_LENGTH = 20_000':
    invalid input: '14:20001'
    real: '14:19999'
    why: 'Needs a model of exactly 20,000 characters.'
  'MAX_DEPTH = 100':
    invalid input: '13:101'
    real: '13:99'
    why: 'Needs a model nested 100 deep.'
  'Node: arity: int = 0': {equivalent: '14:-1 14:1'}
  'Token: return repr(self.text) if self.text else "the end"': {message: '27:AddNot'}
  'parse: if len(model) > MAX_LENGTH:':
    real: '15:== 15:>='
    why: 'Needs a model of exactly 20,000 characters.'
  '_parse: @lru_cache(maxsize=32)': {speed: '1:RemoveDecorator 20:31 20:33'}
  'Parser: BINDING: ClassVar[Mapping[str, int]] = {"+": 5, "-": 5, "*": 6, "/": 6, "**": 7}':
    equivalent: '46:4 79:8'
  'Parser: self.expression(binding=0, depth=0)':
    equivalent: '25:1'
    real: '34:1'
    invalid input: '34:-1'
    why: 'Needs a model nested 100 deep.'
  'Parser: if depth > MAX_DEPTH:':
    real: '10:== 10:>='
    why: 'Needs a model nested 100 deep.'
  'Parser: self._operand(depth + 1)': {invalid input: '21:% 21:* 21:** 21:- 21:/ 21:// 23:0'}
  'Parser: while self.BINDING.get(self._next.text, 0) > binding:': {equivalent: '41:-1'}
  'Parser: self.expression(min(self.BINDING[symbol.text], self.BINDING["*"]), depth + 1)':
    invalid input: '74:% 74:* 74:** 74:- 74:/ 74:// 76:0'
  'Parser: if token.text == closer:': {invalid input: '15:>='}
  'Parser: if token.kind == "name" and self._next.text == "(":': {equivalent: '15:<='}
  'Parser: self.nodes.append(Node("name" if token.kind == "name" else "number", token.text, token.column))':
    equivalent: '45:<='
  'Parser: elif token.text == "(":': {invalid input: '17:<='}
  'Parser: self.expression(0, depth)': {equivalent: '17:1'}
  'Parser: if token.text == "-":': {equivalent: '15:>='}
  'Parser: close = ["log"] if name.text == "ln" else get_close_matches(name.text.lower(), FUNCTIONS, 1)':
    message: '20:AddNot 30:!= 30:< 30:<= 30:> 30:>= 91:0 91:2'
  'Parser: remedy = f"Did you mean {close[0]!r}?" if close else f"The functions are {'', ''.join(FUNCTIONS)}."':
    message: '32:-1 32:1'
  'Parser: while not count or self._next.text == ",":': {invalid input: '36:>='}
  'Parser: if count != arity:': {invalid input: '10:< 10:>'}
  'Parser: takes = "one argument" if arity == 1 else "two arguments"':
    message: '27:AddNot 33:!= 33:< 33:<= 33:> 33:>= 36:0 36:2'
  'Parser: token = Token(str(match.lastgroup), match.group(), match.start() + 1)':
    message: '66:% 66:* 66:** 66:- 66:/ 66:// 68:0 68:2'
  'Parser: if token.kind == "name":': {invalid input: '15:<', equivalent: '15:<='}
  'Parser: yield Token("end", "", len(text) + 1)': {message: '34:% 34:* 34:** 34:- 34:/ 34:// 36:0 36:2'}
  'Parser: for offset, character in enumerate(token.text):': {invalid input: '26:ZeroIterationForLoop'}
  'Parser: if character in _REMEDIES or not (f"_{character}" if offset else character).isidentifier():':
    invalid input: '27:OrWithAnd'
  'Parser: raise self.refusal(token.column + offset, f"{character!r} has no meaning here", remedy)':
    message: '33:% 33:* 33:** 33:- 33:/ 33://'
  'Parser: if not is_zero and not 0 < float(token.text) < math.inf:':
    invalid input: '24:-1 26:!= 26:<= 46:!= 46:<='

_precision.py:
  'Precision: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Mandel: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Grubbs: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Cochran: @dataclass(frozen=True)': {equivalent: '19:False'}
  'precision: cells = _cells(groups, 2, 1)':
    real: '27:2'
    why: 'Needs a laboratory with one result, which right software may drop.'
  'precision: if n == p:': {equivalent: '6:<='}
  '_largest_share: if not 1e-12 <= alpha <= 0.5:':
    real: '14:!= 14:< 23:!= 23:<'
    invalid input: '8:-0.999999999999 26:1.5'
    why: 'Needs an alpha of exactly 1e-12 or 0.5.'

_prediction.py:
  '_LEAST_ALPHA = 1e-6': {invalid input: '16:-0.999999'}
  'Prediction: @dataclass(frozen=True)': {equivalent: '19:False'}
  'DetectionLimits: @dataclass(frozen=True)': {equivalent: '19:False'}
  'detection_limits: if not _LEAST_ALPHA <= float(alpha) < 0.5:':
    invalid input: '37:!= 37:<= 39:1.5'
    real: '21:!= 21:<'
    why: 'Needs an alpha of exactly 1e-6.'
  '_quantification: if discriminant < 0 or (steepness >= 1 and half_linear <= 0):':
    real: '17:<= 19:-1 35:!= 35:< 35:<= 35:== 35:> 38:0 38:2 56:< 56:== 59:-1 59:1'
    why: 'Needs standards whose mean is not above zero, or a line on the verge of having no limit.'
  '_quantification: if half_linear < 0:  # the other form of the root, so that nothing cancels':
    real: '4:AddNot 16:!= 16:<= 16:== 16:> 16:>= 18:1'
    below the limit: '18:-1'
    why: 'Needs a line on the verge of having no limit, or standards whose mean is below zero.'
  '_quantification: return rounded("quantification", (spread * constant - half_linear) / (1 - steepness))':
    real: '42:% 42:** 42:+ 42:- 42:/ 42:// 53:% 53:* 53:** 53:+ 53:/ 53:// 68:% 68:* 68:** 68:+ 68:- 68:// 71:0 71:2 73:% 73:* 73:** 73:+ 73:/ 73://'
    why: 'Needs standards whose mean is below zero.'

_proficiency.py:
  'ZPrime: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Homogeneity: @dataclass(frozen=True)': {equivalent: '19:False'}
  'z_prime: signal = "acceptable" if square <= 4 else "warning" if square < 9 else "action"':
    real: '33:< 63:<='
    why: 'Needs a result exactly on a limit, where right software differs.'
  'homogeneity: pooled, g, m = [x for row in rows for x in row], len(rows), len(rows[0])':
    equivalent: '70:-1 70:1'
  'homogeneity: sufficient=between <= allowed,':
    real: '20:<'
    why: 'Needs a result exactly on a limit, where right software differs.'

_propagate.py:
  'Propagation: @dataclass(frozen=True)': {equivalent: '19:False'}
  'propagate: u, dof = zip((_joint(measurement, c), math.inf), *_independent(measurement, c), strict=True)':
    equivalent: '88:False'

_quantiles.py:
  'NORMAL_END = 40.0': {below the limit: '14:39.0 14:41.0'}
  '_LEAST_DOF = 0.001': {invalid input: '14:-0.999'}
  '_FAR = 1e9': {below the limit: '8:1000000001.0 8:999999999.0'}
  'Factor: @dataclass(frozen=True)': {equivalent: '19:False'}
  'normal_quantile: return math.sqrt(2) * float(special.erfinv(float(p)) if p < 0.5 else special.erfcinv(complement(p)))':
    real: '57:AddNot 59:!= 59:== 59:> 59:>= 61:-0.5 61:1.5'
    below the limit: '59:<='
    why: 'Loses digits only at a p within about 1e-7 of 0 or 1.'
  'student_quantile: if dof > 100 * (z**2 + 5):':
    below the limit: '8:>= 10:101 10:99 18:% 18:* 18:+ 18:- 18:/ 18:// 20:1 20:3 24:4 24:6'
  'student_quantile: t = _inverted(dof, float(p)) if dof >= _LEAST_DOF else math.inf':
    real: '37:!= 37:>'
    why: 'Needs 0.001 degrees of freedom.'
  '_near_normal: g3 = (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / 384':
    below the limit: '18:18 18:20 28:- 30:16 30:18 33:% 36:% 36:/ 36:// 38:2 38:4 40:% 40:+ 40:/ 40:// 42:14 42:16 45:% 52:383 52:385'
  '_near_normal: g4 = (79 * z**9 + 776 * z**7 + 1482 * z**5 - 1920 * z**3 - 945 * z) / 92160':
    below the limit: '7:78 7:80 10:% 13:% 13:* 13:/ 13:// 15:10 15:8 17:% 17:- 19:775 19:777 23:% 26:% 26:* 26:/ 26:// 28:6 28:8 30:% 30:- 30:/ 30:// 32:1481 32:1483 37:% 40:% 40:* 40:/ 40:// 42:4 42:6 44:% 44:+ 44:/ 44:// 46:1919 46:1921 51:% 54:% 54:* 54:/ 54:// 56:2 56:4 58:% 58:* 58:+ 58:/ 58:// 60:944 60:946 64:% 71:92159 71:92161'
    real: '17:/ 17://'
    why: 'A high term of the series, which shows at a p nearer to 0 or 1 than the cases have.'
  '_near_normal: return z + (g1 + (g2 + (g3 + g4 / dof) / dof) / dof) / dof': {below the limit: '28:-'}
  '_inverted: beta = float(special.beta(a, 0.5))':
    real: '30:1.5'
    why: 'Needs a p within about 1e-7 of 0 or 1, or under 0.1 degrees of freedom.'
  '_inverted: low = p * beta / 2':
    real: '18:3'
    why: 'Needs a p within about 1e-7 of 0 or 1, or under 0.1 degrees of freedom.'
  '_inverted: if s < 1 and p < 0.5:':
    below the limit: '6:<= 8:2 16:<='
    real: '16:!= 18:1.5'
    why: 'Needs a p within about 1e-7 of 0 or 1, or under 0.1 degrees of freedom.'
  '_inverted: return bool(special.betainc(0.5, a, s**2 / (1 + s**2)) >= p)': {below the limit: '56:>'}
  '_inverted: return bool(special.betainc(a, 0.5, 1 / (1 + s**2)) <= tail)': {below the limit: '53:<'}
  '_inverted: if low < 1 / _FAR**2:':
    below the limit: '8:<= 8:== 10:0 10:2 12:- 12:// 18:% 18:* 18:- 18:/ 18:// 20:1 20:3'
  '_inverted: return math.sqrt(dof) * low':
    real: '23:%'
    why: 'Needs a p within about 1e-7 of 0 or 1, or under 0.1 degrees of freedom.'
  '_inverted: return math.sqrt(dof) * (high if high > _FAR else bisect(covers, low, high))':
    real: '39:=='
    below the limit: '39:>='
    why: 'Needs a p within about 1e-7 of 0 or 1, or under 0.1 degrees of freedom.'

_quantity.py:
  'Quantity: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Quantity: d: float = 0.0': {below the limit: '12:1.0', equivalent: '12:-1.0'}
  'Quantity: raise InvalidInput(f"{name} has {unknown[0]!r}, but {takes}.")': {message: '42:-1 42:1'}
  'Quantity: raise InvalidInput(f"{name} lacks {missing[0]!r}: {takes}.")': {message: '44:-1 44:1'}
  'Quantity: require_non_negative(**{f"{name}.{needed[0]}": width})': {message: '42:-1'}
  'Quantity: require_finite(**{f"{name}.{key}": value for key, value in rest.items() if key != "dof"})':
    invalid input: '80:< 80:>'
  'Quantity: require_within(0, 1, **{f"{name}.beta": rest.get("beta", 0)})': {equivalent: '58:1'}
  'Quantity: require_within(0, width, **{f"{name}.d": rest.get("d", 0)})': {invalid input: '16:-1'}

_ratings.py:
  'Ratings: @dataclass(frozen=True)': {equivalent: '19:False'}
  'weighted_rating: rows, w = _points(table("points", points, 1, 1)), decimals(positive_numbers("weights", weights))':
    invalid input: '43:0 46:0'
  'weighted_rating: require_same_length(points=rows[0], weights=w)': {equivalent: '33:-1'}
  'mutual_rating: columns = zip(*_points(square("points", points, 2)), strict=True)': {equivalent: '61:False'}

_regression.py:
  'LineFit: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Trend: @dataclass(frozen=True)': {equivalent: '19:False'}
  'points: if len(set(xs)) == 1:': {equivalent: '17:<='}
  'points: raise InvalidInput(f"x is {xs[0]} throughout, so there is no slope. Give two or more different x.")':
    message: '31:-1 31:1'

_robust.py:
  '_MOST_DOF = 1_000_000':
    invalid input: '13:1000001'
    real: '13:999999'
    why: 'Needs a million degrees of freedom.'
  'RobustSummary: @dataclass(frozen=True)': {equivalent: '19:False'}
  'RobustMean: @dataclass(frozen=True)': {equivalent: '19:False'}
  'RobustDeviation: @dataclass(frozen=True)': {equivalent: '19:False'}
  'robust_summary: x, unit = _sorted_counts(numbers("results", results, 2))':
    real: '54:3'
    why: 'Needs two results, for which some definitions of quartiles give no answer.'
  'algorithm_a: x, unit = _sorted_counts(numbers("results", results, 3))': {invalid input: '54:2'}
  'algorithm_a: if x[0] == x[-1]:': {message: '9:>', equivalent: '9:>='}
  'algorithm_a: while x[low] != x[-1 - high]:': {equivalent: '14:<'}
  'algorithm_a: if reach2 >= max(below, above) ** 2:': {equivalent: '11:>'}
  'algorithm_a: clipped, low, high = (x[low], low + 1, high) if below > above else (x[-1 - high], low, high + 1)':
    equivalent: '55:>='
  'algorithm_s: listed = numbers("deviations", deviations, 2)': {invalid input: '44:1'}
  'algorithm_s: break': {equivalent: '1:BreakWithContinue'}
  'algorithm_s: if eta2 * s2 >= largest**2:': {equivalent: '14:>'}

_roots.py:
  'bisect: while low < (middle := (low + high) / 2) < high:': {equivalent: '11:!= 42:!='}
  'first_crossing: return bisect(reached, 0.0, min((x for x in turning_points if 0 < x < end and reached(x)), default=end))':
    equivalent: '24:-1.0 63:-1 65:<= 69:!= 69:<='

_rounding.py:
  '_MOST_DIGITS = 17': {invalid input: '16:18', real: '16:16', why: 'Needs 17 significant digits.'}
  'RoundedResult: @dataclass(frozen=True)': {equivalent: '19:False'}
  'round_result: require_count(1, digits=digits)': {invalid input: '15:0'}
  'round_result: require_within(1, _MOST_DIGITS, digits=digits)': {invalid input: '16:0'}

_sampling.py:
  '_CELLS = 1_000_000': {speed: '10:1000001 10:999999'}
  'Sampler: step = _CELLS // max(len(self._measurement.used) + len(self._root), 16) + 1':
    speed: '15:* 15:** 15:+ 15:- 50:* 50:** 50:- 69:15 69:17 73:* 73:** 73:- 73:// 75:0 75:2'
  'Sampler: joint = dict(zip(measurement.correlated, normals, strict=True))': {equivalent: '58:False'}
  'Sampler: x += each.sensitivity * (each.value + deviations(each, rng, count))': {below the limit: '37:-'}
  'deviations: if a == 0:': {below the limit: '6:< 6:<= 9:-1'}
  'deviations: return (a + quantity.d * rng.uniform(-1, 1, count)) * rng.uniform(-1, 1, count)':
    below the limit: '11:-'
  'deviations: case "student_t" if quantity.dof < 1e20:  # Beyond this, t is normal to the last digit.':
    below the limit: '34:!= 34:<= 36:1e+20'
  '_square_root: values[values < len(values) * np.spacing(values[-1])] = 0':
    below the limit: '15:<= 15:== 29:% 49:Delete_USub 49:USub_UAdd 50:0 50:2'
  '_require_joint_distribution: for name in measurement.correlated:':
    invalid input: '13:ZeroIterationForLoop'
  '_require_joint_distribution: if (distribution := measurement.inputs[name].distribution) != "normal":':
    invalid input: '60:< 60:>'
  '_require_variances: for name in measurement.used:': {invalid input: '13:ZeroIterationForLoop'}
  '_require_variances: for each in (measurement.inputs[name], *measurement.corrections[name]):':
    invalid input: '13:ZeroIterationForLoop'
  '_require_variances: if each.distribution == "student_t" and each.dof <= 2 and each.contribution:':
    invalid input: '22:> 22:>= 50:< 50:== 53:1'
    real: '53:3'
    why: 'Needs a student_t input with 3 degrees of freedom or fewer, whose u no simulation settles.'

_second_order.py:
  'SecondOrder: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Expansion: return Expansion(*(a + b for a, b in zip(self, other, strict=True)))': {equivalent: '62:False'}
  'combined: scale = max(float(np.abs(part).max(initial=0)) for part in f[1:]) or 1.0':
    real: '44:1 62:0 62:2'
    equivalent: '44:-1 70:2.0'
    why: 'Needs contributions whose squares are beyond double precision.'
  'combined: if variance < 0:': {message: '15:-1'}
  'expanded: if (n := len(varying)) > MAX_ORDER:':
    real: '24:== 24:>='
    why: 'Needs exactly 1000 uncertain inputs.'
  'expanded: zero = Expansion(0.0, np.zeros(n), np.zeros((n, n)), np.zeros(n))':
    equivalent: '18:-1.0 18:1.0'
  'expanded: for name, direction in zip(varying, np.eye(n), strict=True):': {equivalent: '55:False'}
  '_product: return Expansion(0.0, f.value * g.first, second, third)': {equivalent: '18:-1.0 18:1.0'}
  '_angle: if abs(x.value) >= abs(y.value):': {below the limit: '17:>'}
  '_function: value, slope = (OPERATORS.get(name) or function_in(math, name))(a.value), PARTIALS[name][0](a.value)':
    equivalent: '90:-1'

_top_down.py:
  'Duplicates: @dataclass(frozen=True)': {equivalent: '19:False'}
  'TopDown: @dataclass(frozen=True)': {equivalent: '19:False'}
  'duplicates: least = 2 if method == "sd_of_differences" else 1': {equivalent: '21:>='}
  'duplicates: if method == "mean_range":': {equivalent: '11:<='}
  'duplicates: square = (total(d, d) / len(d) if method == "pooled" else variance(d)) / 2':
    equivalent: '42:<='
  'top_down: if len(references) > 1:': {equivalent: '20:!='}
  'top_down: if s is None or n is None or len(b) > 1:': {invalid input: '14:OrWithAnd', equivalent: '37:!='}

_total_line.py:
  '_WORKING = Context(prec=60)': {below the limit: '25:59 25:61'}
  '_MOST_STEPS = 200': {below the limit: '15:199 15:201'}
  '_RISING = 2 ** np.arange(-24.1, 24, 0.25)':
    real: '11:3 27:23.1 27:25.1 33:23 33:25 37:1.25'
    why: 'Needs two minima close together, or a line that is almost vertical.'
  '_SLOPES = np.concatenate([-_RISING[::-1], _RISING])':
    real: '39:2'
    why: 'Needs two minima close together, or a line that is almost vertical.'
  '_Line: @dataclass(frozen=True)': {equivalent: '19:False'}
  'line_fit_total: xs, ys = points(x, y, 2)': {message: '23:1'}
  'line_fit_total: if len(set(line.adjusted)) == 1:': {invalid input: '28:< 31:0', equivalent: '28:<='}
  'line_fit_total: if sxy**2 == sxx * scatter(ys, ys):  # all on one line, where the search leaves a χ² that is only rounding':
    below the limit: '11:> 11:>='
    real: '7:% 7:* 7:+ 7:- 7:/ 7:// 9:1 9:3 18:% 18:+ 18:- 18:/ 18://'
    why: 'Needs a level line, or sums of squares that are equal by chance.'
  '_lowest: width, height = x.max() - x.min(), (y.max() - y.min()) or u_y.max()':
    real: '56:OrWithAnd'
    why: 'Needs a degenerate fit, or uncertainties that differ by many powers of ten.'
  '_lowest: largest = max(u_x.max() / width, u_y.max() / height)':
    below the limit: '25:% 25:* 25:+ 25:- 25:// 44:% 44:* 44:+ 44:- 44://'
  '_lowest: scaled = [(x - x[0]) / width, (y - y[0]) / height, u_x / width / largest, u_y / height / largest]':
    real: '14:+ 88:**'
    below the limit: '18:-1 18:1 34:+ 38:-1 38:1'
    why: 'Needs a degenerate fit, or uncertainties that differ by many powers of ten.'
  '_lowest: steepest = [_line(data, unit * Decimal(slope)) for slope in _SLOPES[[0, -1]]]':
    invalid input: '30:+ 30:- 30:/ 70:-1 70:1 73:Delete_USub 73:USub_Not 73:USub_UAdd 74:0 74:2'
    real: '30:% 30://'
    why: 'Needs a degenerate fit, or uncertainties that differ by many powers of ten.'
  '_lowest: if not minima or any(each.chi2 <= minima[0].chi2 * (1 + _TIE) for each in minima[1:] + steepest):':
    invalid input: '32:< 50:** 55:** 82:2'
    real: '50:+'
    why: 'Needs a degenerate fit, or uncertainties that differ by many powers of ten.'
  '_brackets: batches = np.array_split(_SLOPES[:, None], min(len(_SLOPES), 1 + data.size // 1000))':
    speed: '62:2 64:- 76:% 76:* 76:** 76:+ 76:/ 79:1001 79:999'
  '_brackets: descent = np.concatenate([_line(data, slopes).descent[:, 0] for slopes in batches])':
    equivalent: '58:-1'
  '_brackets: places = np.flatnonzero((descent[:-1] > 0) & (descent[1:] <= 0))':
    below the limit: '39:!= 39:>= 41:-1 59:!= 59:< 62:1'
  '_minimum: if not kept[1] > 0 >= latest[1]:':
    below the limit: '16:>= 20:>'
    real: '20:!='
    why: 'Needs a degenerate fit, or uncertainties that differ by many powers of ten.'
  '_minimum: if not descent or abs(slope - latest[0]) <= _SETTLED * (high - low):':
    below the limit: '29:% 42:< 54:% 62:* 62:/ 62://'
    real: '54:/ 54://'
    why: 'Needs a degenerate fit, or uncertainties that differ by many powers of ten.'
  '_minimum: kept = latest if (descent > 0) != (latest[1] > 0) else (kept[0], kept[1] / 2)':
    speed: '27:!= 27:== 27:>= 29:-1 29:1 32:<= 32:> 32:>= 43:0 46:!= 46:== 46:>= 48:-1 48:1 74:% 74:// 76:1 76:3'

_type_a.py:
  'TypeA: @dataclass(frozen=True)': {equivalent: '19:False'}
  'WeightedTypeA: @dataclass(frozen=True)': {equivalent: '19:False'}
  'WeightedMean: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Anova: @dataclass(frozen=True)': {equivalent: '19:False'}
  'Pooled: @dataclass(frozen=True)': {equivalent: '19:False'}

_type_b.py:
  'StandardUncertainty: @dataclass(frozen=True)': {equivalent: '19:False'}

_validate.py:
  'MAX_ORDER = 1000': {invalid input: '13:1001', real: '13:999', why: 'Needs a matrix of order 1000.'}
  'require_count: if value != int(value) or value < least:': {invalid input: '10:>'}
  'require_probability: hint = f" For {value} %, write {value / 100:.10g}." if 1 < value < 100 else ""':
    message: '39:% 39:* 39:** 39:+ 39:- 39:// 41:101 41:99 56:0 56:2 56:AddNot 58:!= 58:<= 58:== 58:> 58:>= 66:!= 66:<= 66:== 66:> 66:>= 68:101 68:99'
  'require_same_length: if len({len(value) for value in values.values()}) > 1:': {equivalent: '51:!='}
  'entries: def entries(name: str, values: object, least: int = 1) -> list[Any]:': {invalid input: '53:0'}
  'entries: if isinstance(values, str | bytes | Mapping | Set) or not isinstance(values, Iterable):':
    invalid input: '52:OrWithAnd'
  'entries: except TypeError:': {invalid input: '8:ExceptionReplacer'}
  'entries: wanted = "one entry" if least == 1 else f"{least} entries"':
    message: '25:AddNot 31:!= 31:< 31:<= 31:> 31:>= 34:0 34:2'
  'table: for place, row in zip(listed, checked, strict=True):':
    invalid input: '19:ZeroIterationForLoop'
    equivalent: '47:False'
  'table: require_same_length(**{f"{name}[0]": checked[0], place: row})': {invalid input: '46:-1'}
  'square: if len(rows) > MAX_ORDER:': {real: '14:== 14:>=', why: 'Needs a matrix of order 1000.'}
  'square: checked = table(name, rows, least, 1)': {invalid input: '36:0'}
  'square: if len(checked[0]) != len(rows):': {invalid input: '16:-1'}
  'square: raise InvalidInput(f"{name} must be square, not {len(rows)} by {len(checked[0])}.")':
    message: '77:-1 77:1'
  '_real: if isinstance(value, bool) or not isinstance(value, float | int | Real | Decimal):':
    invalid input: '28:OrWithAnd'
  '_real: except OverflowError:': {invalid input: '8:ExceptionReplacer'}
