"""One module for each job: read and check the inputs, call the model, and return tables."""
