"""Django's templates, with a short cut for the two commonest things in them. Pages come out exactly the same.

Django sends every variable through time zones, localisation and lazy strings, and looks up each `{% translate %}`
anew. On a results page that was a quarter of all the work.
"""

import html
from typing import Any

from django.template import Context, Template
from django.template.base import Variable, VariableNode
from django.template.loaders import cached
from django.templatetags.i18n import TranslateNode
from django.utils.safestring import SafeString
from django.utils.translation import get_language


class Loader(cached.Loader):
    def get_template(self, template_name: str, skip: Any = None) -> Template:
        template = super().get_template(template_name, skip)
        if not hasattr(template, "has_short_cuts"):
            _add_short_cuts(template)
            template.has_short_cuts = True  # type: ignore[attr-defined]
        return template


class PlainVariableNode(VariableNode):
    """`{{ card.name }}`, for when it leads through dicts and records to a string. All else goes Django's way."""

    first: str
    rest: list[str]

    def render_annotated(self, context: Context) -> Any:
        value = context.get(self.first)
        for name in self.rest:
            if type(value) is dict:
                value = value.get(name)
            else:
                value = getattr(value, name, None) if hasattr(value, "__match_args__") else None
        if type(value) is str and context.autoescape:
            return html.escape(value)
        return value if type(value) is SafeString else super().render_annotated(context)


class LiteralTranslateNode(TranslateNode):
    translations: dict[tuple[str | None, bool], str]

    def render(self, context: Context) -> str:
        # Asking Django for the language takes as long as a look-up, so it is asked once a template.
        if (language := context.render_context.get("language")) is None:
            language = context.render_context["language"] = get_language()
        if (text := self.translations.get((language, context.autoescape))) is None:
            text = super().render(context)
            text = self.translations[language, context.autoescape] = context[self.asvar] if self.asvar else text
        if self.asvar:
            context[self.asvar] = text
        return "" if self.asvar else text


def _add_short_cuts(template: Template) -> None:
    node: Any
    for node in template.nodelist.get_nodes_by_type(VariableNode):
        variable = node.filter_expression.var
        if not node.filter_expression.filters and isinstance(variable, Variable) and variable.lookups:
            node.first, *node.rest = variable.lookups
            node.__class__ = PlainVariableNode
    for node in template.nodelist.get_nodes_by_type(TranslateNode):
        if not (node.filter_expression.filters or node.filter_expression.var.lookups or node.message_context):
            node.translations = {}
            node.__class__ = LiteralTranslateNode
