import pytest

pytestmark = pytest.mark.django_db


def test_a_report_ranks_the_candidates_and_explains_the_rest(client, conveyor, pdf_pages):
    response = client.get("/report/", conveyor | {"project": "Quarry 2"})
    text = " ".join(pdf_pages(response.content))
    assert response["Content-Disposition"] == 'inline; filename="Coupling-selection.pdf"'
    for wanted in ("Quarry 2", "X61107M075M065-", "Not offered", "HTB", "Working: the checks"):
        assert wanted in text


def test_a_comparison_holds_its_picks_alone_each_with_its_working(client, conveyor, pdf_pages):
    text = " ".join(pdf_pages(client.get("/report/", conveyor | {"pick": ["X611", "X621", "X611"]}).content))
    assert text.count("Working: the maker's factors") == 2
    assert "X61107M075M065-" in text
    assert "X622" not in text


def test_a_duty_that_nothing_fits_still_has_a_report(client, conveyor, pdf_pages):
    assert "No coupling fits this duty" in pdf_pages(client.get("/report/", conveyor | {"ambient_c": 400}).content)[0]


def test_a_gearbox_gives_both_of_its_couplings(client, pdf_pages):
    query = {"power_kw": 11, "speed_rpm": 1500, "load_class": "uniform", "gear_ratio": 10}
    text = " ".join(pdf_pages(client.get("/report/", query).content))
    assert "11 kW at 1500 rpm" in text
    assert "11 kW at 150 rpm" in text


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"pick": "HTB"}, "pick"),
        ({"pick": list("abcdefg")}, "pick"),
        ({"speed_rpm": ""}, "speed_rpm"),
        ({"format": "dxf"}, "format"),
    ],
)
def test_a_bad_report_is_refused_by_name(client, conveyor, change, field):
    response = client.get("/report/", conveyor | change)
    assert response.status_code == 422
    assert [error.field for _, error in response.context["errors"]] == [field]


def test_a_report_gives_the_recommendation_and_the_makers_own_size(client, db, pdf_pages):
    # 3 × 143 N·m at starting is above the 328 N·m of Viva 130.
    duty = {"power_kw": 22, "speed_rpm": 1470, "driving_shaft_mm": 48, "shaft_gap_mm": 140, "load_class": "uniform"}
    text = " ".join(pdf_pages(client.get("/report/", duty | {"service_factor_viva": 1, "makers": "rex"}).content))
    assert "Recommendation VS 150 It is the smallest" in text
    assert "The maker’s method alone gives size 130" in text
