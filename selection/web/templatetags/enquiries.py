from django import template

from selection.enquiries.access import name_of
from selection.enquiries.frozen import in_brief as wording
from selection.enquiries.frozen.storage import Summary
from selection.presentation.display import current_display

register = template.Library()
register.filter(name_of)
register.filter(wording.coupling_name)
register.filter(wording.verdict_label)


@register.filter
def duty_line(summary: Summary) -> str:
    return wording.duty_line(summary, current_display())


@register.filter
def shafts_line(summary: Summary) -> str:
    return wording.shafts_line(summary, current_display())
