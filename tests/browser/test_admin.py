import pytest
from playwright.sync_api import expect

from tests.support.server import Server

# Radicon's first worked example needs 27.6 kW per 100 rpm, and shafts of 75 and 65 mm.
DUTY = (
    "power_kw=25&speed_rpm=200&load_class=moderate&hours_per_day=20&starts_per_hour=5&reversing=true"
    "&angular_deg=1&offset_mm=0.2&driving_shaft_mm=75&driven_shaft_mm=65"
)
DOUBLE_CLICK = "[0, 150].forEach((ms) => setTimeout(() => document.querySelector('[name=_save]').click(), ms))"
ADD_EDITOR = (
    "user = User.objects.create_user('erin', password='a long password', is_staff=True);"
    "user.groups.add(Group.objects.get(name='Catalogue editors'))"
)


@pytest.fixture
def own_server(site):
    """Ask for it before `open_page`, so that the pages are closed before it stops."""
    site.python(ADD_EDITOR)
    with Server(site) as server:
        yield server


def test_an_editor_corrects_a_figure_undoes_it_and_adds_a_maker_with_a_double_click(own_server, open_page):
    visitor, page = open_page(base_url=own_server.url), open_page(base_url=own_server.url)

    def expect_size(name):
        visitor.goto(f"/results/?{DUTY}")
        expect(visitor.locator(f'a[href^="/sheets/X611/{name}/"]').first).to_be_attached()

    expect_size("07")
    page.goto("/admin/")
    page.get_by_label("Username").fill("erin")
    page.get_by_label("Password").fill("a long password")
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Correct, add or withdraw a size").click()
    page.get_by_role("link", name="X611 07", exact=True).click()
    page.get_by_label("Maximum bore").first.fill("7,25")
    page.get_by_role("button", name="Save", exact=True).first.click()
    expect(page.get_by_text("cannot be above the maximum bore").first).to_be_visible()

    page.get_by_label("Maximum bore").first.fill("72,5")
    page.get_by_text("Other drawing letters and details").click()
    letters = page.locator(".field-dimensions").first
    letters.get_by_label("Letter").last.fill("Y")
    letters.get_by_label("Value").nth(-2).fill("12,5")
    page.get_by_role("button", name="Save", exact=True).first.click()
    expect(page.get_by_text("was changed successfully")).to_be_visible()
    expect_size("08")

    page.goto("/admin/")
    page.get_by_role("link", name="See or undo a change").click()
    page.get_by_role("link", name="Size X611 07 changed").click()
    expect(page.locator("ins")).to_have_text(["12.5", "72.5"])
    page.get_by_role("link", name="Undo this change").click()
    page.get_by_role("button", name="Undo the change").click()
    expect(page.get_by_text("The change was undone")).to_be_visible()
    expect_size("07")

    page.goto("/admin/catalogue/maker/add/")
    page.get_by_role("textbox", name="Name").press_sequentially("Example")
    page.get_by_role("textbox", name="Source").fill("Cover")
    # Two clicks, each far enough from the other to be sent, and an answer that is slow to come.
    posts = []
    page.route("**/maker/add/", lambda route: posts.append(route))
    page.evaluate(DOUBLE_CLICK)
    for _ in range(200):
        page.wait_for_timeout(0 if posts else 50)
    page.wait_for_timeout(600)
    assert len(posts) == 1
    posts[0].continue_()
    expect(page.get_by_text("was added successfully")).to_be_visible()
