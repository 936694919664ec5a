from catalogue.admin import applications, changes, company, factors, others, parts, ranges, sizes, standards
