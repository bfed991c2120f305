"""What the tests of every operation need to know about these ones."""

SIGNED = {"sample_kurtosis": "observations", "k_jacobi": "sensitivity", "k_dominant": "sensitivity"}
OTHER_FORMS = {"k_kurtosis": [{"kurtosis": 2.4, "p": 0.95, "shape": "peaked_bimodal"}]}
