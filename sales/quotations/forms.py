from decimal import Decimal, InvalidOperation
from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from sales.editing import EditForm
from sales.forms import LONGEST_TAG, UNITS, SearchForm
from sales.models import Line as LineRow
from sales.models import PriceList, Quotation, Terms
from sales.models.prices import MOST_LEAD_TIME_DAYS
from sales.models.quotations import LONGEST_TERM, LONGEST_TEXT
from sales.money import minor_digits, read_amount, read_currency
from selection.presentation.display import DECIMAL_MARKS, current_display
from selection.web.enquire.fields import Line, MailAddress, OnceForm, Paragraphs, Quantity

UNSENT = "unsent"
MOST_ADDRESS_LINES = 8


def local(figure: Decimal, least_decimals: int = 0) -> str:
    """As it is typed: with the reader's decimal mark, and none between the thousands."""
    decimals = max(least_decimals, -int(figure.normalize().as_tuple().exponent))
    return f"{figure:.{decimals}f}".replace(".", DECIMAL_MARKS[current_display().language])


class Percent(forms.Field):
    widget = forms.TextInput(attrs={"inputmode": "decimal"})

    def __init__(self, blank: Decimal | None = Decimal(0), **options: Any) -> None:
        super().__init__(required=False, **options)
        self.blank = blank

    def to_python(self, value: Any) -> Decimal | None:
        text = str(value or "").replace("%", "").replace(",", ".").strip()
        try:
            share = Decimal(text) if text else self.blank
            if share is None or (0 <= share <= 100 and share == round(share, 3)):
                return share and abs(share)
        except InvalidOperation:
            pass
        raise ValidationError(_("Enter a percentage from 0 to 100, with at most three decimals."), "invalid")


class QuotationFilters(SearchForm):
    state = forms.ChoiceField(
        label=_("Status"), required=False, choices=[("", _("Any")), *Quotation.State.choices, (UNSENT, _("Not mailed"))]
    )


class HeadForm(EditForm):
    company = Line(label=_("Company"), max_length=120, required=False)
    contact_name = Line(label=_("Name"), max_length=120, required=False)
    email = MailAddress(label=_("E-mail address"), max_length=254, required=False)
    their_reference = Line(label=_("Their reference"), max_length=60, required=False)
    address = Paragraphs(label=_("Address"), max_length=400, required=False)
    subject = Line(label=_("Subject"), max_length=120, required=False)
    language = forms.ChoiceField(label=_("Language"), choices=settings.LANGUAGES)
    units = forms.ChoiceField(label=_("Units"), choices=UNITS)
    price_list = forms.ModelChoiceField(
        PriceList.objects.order_by("name"), label=_("Price list"), required=False, empty_label=_("None: typed prices")
    )
    currency = Line(label=_("Currency"), max_length=10)
    tax_percent = Percent(label=_("Tax (%)"))
    valid_until = forms.DateField(label=_("Valid until"), widget=forms.DateInput(attrs={"type": "date"}))
    with_sheets = forms.TypedChoiceField(
        label=_("Dimension sheets"), coerce="True".__eq__, choices=[(True, _("Enclosed")), (False, _("Not enclosed"))]
    )
    delivery_terms = Line(label=_("Delivery"), max_length=LONGEST_TERM, required=False)
    payment_terms = Line(label=_("Payment"), max_length=LONGEST_TERM, required=False)
    conditions = Paragraphs(label=_("Further conditions"), max_length=LONGEST_TEXT, required=False)

    def as_text(self, name: str, value: Any) -> str:
        return local(value) if name == "tax_percent" else super().as_text(name, value)

    def clean_currency(self) -> str:
        return read_currency(self.cleaned_data["currency"])

    def clean_address(self) -> str:
        if len(lines := list(filter(str.strip, self.cleaned_data["address"].splitlines()))) > MOST_ADDRESS_LINES:
            raise ValidationError(_("An address has at most %(most)d lines.") % {"most": MOST_ADDRESS_LINES})
        return "\n".join(lines)

    def clean(self) -> None:
        super().clean()
        price_list = self.cleaned_data.get("price_list", self.row.price_list)
        if price_list and price_list.currency != self.new_currency and not self.has_error("currency"):
            message = _("The price list is in %(currency)s. Change the currency too: typed prices are not converted.")
            self.add_error("currency", message % {"currency": price_list.currency})

    def save(self) -> None:
        """Standard terms that nobody has changed follow the language."""
        if language := self.cleaned_data.get("language"):
            old, new = Terms.of(self.row.language), Terms.of(language)
            for name in ("delivery_terms", "payment_terms", "conditions"):
                if new.pk and getattr(self.row, name).split() == getattr(old, name).split():
                    self.cleaned_data.setdefault(name, getattr(new, name))
        super().save()

    @property
    def new_currency(self) -> str:
        return getattr(self, "cleaned_data", {}).get("currency", self.row.currency)


class LineForm(EditForm):
    tag = Line(label=_("Tag"), max_length=LONGEST_TAG, required=False)
    text = Paragraphs(label=_("Text"), max_length=LONGEST_TEXT, required=False)
    doubt = Line(label=_("To confirm"), max_length=LONGEST_TEXT, required=False)
    quantity = Quantity()
    typed_price = Line(label=_("Unit price"), required=False)
    discount_percent = Percent(label=_("Discount (%)"))
    typed_lead_time_days = forms.IntegerField(
        label=_("Lead time (days)"), min_value=0, max_value=MOST_LEAD_TIME_DAYS, required=False
    )
    role = forms.ChoiceField(label=_("Counts as"), choices=LineRow.Role.choices)

    def __init__(self, line: LineRow, currency: str, data: QueryDict | None = None) -> None:
        self.currency = currency
        super().__init__(line, data)

    def as_text(self, name: str, value: Any) -> str:
        if name == "typed_price" and value is not None:
            return local(value, minor_digits(self.currency))
        if name == "discount_percent":
            return local(value) if value else ""
        return super().as_text(name, value)

    def clean_typed_price(self) -> Decimal | None:
        text, mark = self.cleaned_data["typed_price"], DECIMAL_MARKS[current_display().language]
        # In English 1,250 is plainly thousands. But 1.250 is a decimal too many, or else a German's thousands.
        is_plain = mark not in text or minor_digits(self.currency) == 3
        return read_amount(text, self.currency, mark if is_plain else None)


class AllLinesForm(forms.Form):
    discount = Percent(None, label=_("Set the discount of every line (%)"))


class SendForm(OnceForm):
    recipient = MailAddress(label=_("To"), max_length=254)
    words = Paragraphs(
        label=_("Your message"),
        help_text=_("The customer’s private link follows it. The PDF and a workbook are attached."),
        max_length=5000,
        widget=forms.Textarea(attrs={"rows": 9}),
    )
    # The draft's digest when the form was shown.
    shown = Line(widget=forms.HiddenInput, required=False)


class OrderForm(forms.Form):
    order_number = Line(label=_("Order number (optional)"), max_length=60, required=False)


class AcceptForm(OrderForm):
    answered_by = Line(label=_("Your name"), max_length=120, widget=forms.TextInput(attrs={"autocomplete": "name"}))
    field_order = ["answered_by"]


class DeclineForm(forms.Form):
    decline_reason = Line(label=_("Why it was declined"), max_length=LONGEST_TERM)


class QuestionForm(forms.Form):
    question = Paragraphs(label=_("Your question"), max_length=5000)
