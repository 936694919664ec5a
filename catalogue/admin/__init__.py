from catalogue.admin import applications, changes, company, factors, methods, others, parts, ranges, sizes, standards
