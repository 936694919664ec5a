"""The ways in which a project gets its lines, and an enquiry its duty."""
