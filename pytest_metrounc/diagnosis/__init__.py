"""The likely cause of failures, found from the results and the catalogue of faults."""
