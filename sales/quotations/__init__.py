"""Quotations: drafted from an enquiry or a project, priced, issued, sent and answered."""
