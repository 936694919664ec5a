from django import template

from selection.documents.plots.svg import plot_svg

register = template.Library()
register.filter(plot_svg)
