"""The sales desk: enquiries, projects, prices and quotations."""
