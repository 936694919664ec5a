from django import template

from selection.torsion.plots.svg import plot_svg

register = template.Library()
register.filter(plot_svg)
