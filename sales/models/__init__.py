from sales.models.prices import Article, Part, Price, PriceList
from sales.models.projects import OpenRow
from sales.models.quotations import Letter, Line, Quotation, Terms, YearCount

__all__ = ["Article", "Letter", "Line", "OpenRow", "Part", "Price", "PriceList", "Quotation", "Terms", "YearCount"]
