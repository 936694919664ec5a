"""Rendering is most of a results page's cost, so what comes out the same each time is rendered once."""

from typing import Any

from django import template
from django.template.base import FilterExpression, Node, NodeList, Parser, Token
from django.templatetags.i18n import do_translate
from django.utils.translation import get_language

register = template.Library()

MOST_REMEMBERED = 1000


class Remembered(Node):
    def __init__(self, nodelist: NodeList, keys: list[FilterExpression], name: str | None = None) -> None:
        self.nodelist, self.keys, self.name = nodelist, keys, name
        self._rendered: dict[tuple[Any, ...], str] = {}

    def render(self, context: template.Context) -> str:
        if "_language" not in context.render_context:
            context.render_context["_language"] = get_language()
        key = (context.render_context["_language"], *[each.resolve(context) for each in self.keys])
        if (text := self._rendered.get(key)) is None:
            if len(self._rendered) >= MOST_REMEMBERED:
                self._rendered.clear()
            text = self.nodelist.render(context)
            text = self._rendered[key] = context[self.name] if self.name else text
        if self.name:
            context[self.name] = text
        return "" if self.name else text


@register.tag
def remember(parser: Parser, token: Token) -> Node:
    """`{% remember a b %}…{% endremember %}`: the content must depend on nothing but those values and the language."""
    keys = [parser.compile_filter(bit) for bit in token.split_contents()[1:]]
    nodelist = parser.parse(("endremember",))
    parser.delete_first_token()
    return Remembered(nodelist, keys)


@register.tag
def translate(parser: Parser, token: Token) -> Node:
    """Django's tag, remembered where its text is a literal. Load this library after `i18n`."""
    node = do_translate(parser, token)
    is_literal = token.split_contents()[1][0] in "\"'"
    return Remembered(NodeList([node]), [], node.asvar) if is_literal else node
