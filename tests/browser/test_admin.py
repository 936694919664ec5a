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


@pytest.mark.full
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


@pytest.mark.full
def test_an_editor_adds_a_maker_with_its_own_factor_tables(own_server, open_page):
    page = open_page(base_url=own_server.url)

    def fill(prefix="", **values):
        for name, value in values.items():
            box = page.locator(f"#id_{prefix}{name}")
            if box.evaluate("box => box.tagName") == "SELECT":
                box.select_option(label=value)
            else:
                # Leaving a name fills in its slug, which must be over before the slug is typed.
                box.focus()
                box.fill(str(value))

    def add_row(link, prefix, **values):
        page.get_by_role("button", name=f"Add another {link}").click()
        fill(prefix, **values)

    def save_and_follow(link=None):
        fill(source="Acme Torq, page 4")
        page.get_by_role("button", name="Save and continue editing").first.click()
        expect(page.get_by_text("successfully")).to_be_visible()
        saved = page.url
        if link:
            page.get_by_role("link", name=link).click()
        return saved

    page.goto("/admin/")
    fill(username="erin", password="a long password")
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Add or withdraw a maker").click()
    page.get_by_role("link", name="Add maker").click()
    fill(name="Acme Drives", slug="acme")
    maker = save_and_follow("Add a selection method")
    fill(name="Acme Torq", slug="acme")
    duty = "power_kw=11&speed_rpm=1460&load_class=moderate&ambient_c=50&driving_shaft_mm=42&driven_shaft_mm=38"
    example = {"name": "pump", "duty": f"{own_server.url}/results/?{duty}", "factors": "KA=1.5 KT=1.2"}
    add_row("worked example", "examples-0-", **example, type_code="AT", size_name="20")
    method = save_and_follow("Add a method's factor")
    fill(symbol="KA", name="service factor")
    for place, (load_class, value) in enumerate({"Uniform": 1, "Moderate": 1.5}.items()):
        add_row("value", f"cells-{place}-", load_class=load_class, value=value)
    save_and_follow()
    page.goto(method)
    page.get_by_role("link", name="Add a method's factor").click()
    fill(symbol="KT", name="temperature factor", scale="Ambient temperature (°C)")
    page.get_by_label("Linear between values").check()
    for place, (up_to, value) in enumerate({20: 1, 80: "1,4"}.items()):
        add_row("value", f"cells-{place}-", up_to=up_to, value=value)
    save_and_follow()

    page.goto(maker)
    page.get_by_role("link", name="Add a range").click()
    fill(name="Torq", slug="torq", method="Acme Torq", outline="Tyre")
    save_and_follow("Add a type")
    fill(code="AT", name="Bored hubs", min_ambient_c=-20, max_ambient_c=80)
    fill(code_pattern="AT-{size} {driving_bore}/{driven_bore}")
    type_ = save_and_follow()
    # 72 N·m × 1.5 × 1.2 is 129.5 N·m.
    for name, torque_nm in {"10": 129, "20": 130}.items():
        page.goto(type_)
        page.get_by_role("link", name="Add a size").click()
        fill(name=name, nominal_torque_nm=torque_nm, max_speed_rpm=4000, max_angle_deg=2, max_offset_mm=1)
        fill(outside_diameter_mm=160, length_mm=120, gap_mm=20)
        add_row("hub", "hubs-0-", name="hub", max_bore_mm=45, length_mm=50)
        save_and_follow()

    page.goto("/admin/health/")
    expect(page.get_by_role("row", name="Acme Torq: pump")).to_contain_text("agrees")
    page.goto(f"/results/?{duty}&makers=acme")
    expect(page.get_by_role("main")).to_contain_text("Acme Drives")
    page.locator('a[href^="/sheets/AT/20/"]').first.click()
    expect(page.get_by_role("main")).to_contain_text("AT-20 42/38")
    expect(page.get_by_role("main")).to_contain_text("Suitable")
    expect(page.get_by_role("main")).not_to_contain_text("Renold")
