from catalogue.admin import applications, changes, company, factors, parts, ranges, sizes, standards
