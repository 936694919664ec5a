from sales.models.prices import Article, Part, Price, PriceList

__all__ = ["Article", "Part", "Price", "PriceList"]
