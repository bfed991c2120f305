"""Expert panels, as a laboratory would write it."""

import numpy as np

from tests.topics.coverage.independent import k_student


def expert_deviation(scores):
    return {"deviations": (np.abs(scores - np.mean(scores, axis=0)).sum(axis=1) / 2).tolist()}


def conformism(errors_alone, errors_in_group):
    return {"level": errors_alone - errors_in_group}


def expert_quality(indices):
    return {"q": float(np.mean(indices))}


def expert_attestation(competence, interest, impartiality, reliability):
    indices = np.array([competence, interest, impartiality, reliability])
    return {"attested": bool(np.all(indices >= [3, 5, 5, 5]))}


def panel_error(experts, p):
    return {"error": float(k_student(experts - 1, p)["k"] / np.sqrt(experts))}


def panel_size(error, p, s=1):
    experts = 2
    while panel_error(experts, p)["error"] * s > error:
        experts += 1
    return {"experts": experts}


def panel_uncertainty(scores, p, weights=None, u_b=None):
    dof = len(scores) - 1
    means = np.average(scores, axis=0, weights=weights)
    u_objects = np.sqrt(np.average((scores - means) ** 2, axis=0, weights=weights) / dof)
    u_a = float(np.linalg.norm(u_objects))
    u_c = float(np.hypot(u_a, u_b or 0))
    return {
        "expanded": float(k_student(dof, p)["k"] * u_c),
        "u_a": u_a,
        "u_c": u_c,
        "means": means.tolist(),
        "u_objects": u_objects.tolist(),
    }


def weighted_rating(points, weights):
    ratings = np.dot(points, weights)
    return {"ratings": ratings.tolist(), "group": float(ratings.mean())}


def mutual_rating(points):
    ratings = np.mean(points, axis=0, where=~np.eye(len(points), dtype=bool))
    return {"ratings": ratings.tolist(), "group": float(ratings.mean())}
