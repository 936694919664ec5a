from catalogue.admin import applications, changes, company, factors, parts, ranges, sizes, standards

__all__ = ["applications", "changes", "company", "factors", "parts", "ranges", "sizes", "standards"]
