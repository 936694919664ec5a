from collections import Counter

from catalogue.recognition.families import families


def test_the_vocabulary_names_only_machines_of_the_catalogue(catalogue):
    members = [each for family in families() for each in (family.alone, *family.kinds.values(), *family.hints.values())]
    assert {slug for each in members for slug in each.slugs} - catalogue.applications.keys() == set()


def test_no_noun_belongs_to_two_families():
    nouns = Counter(noun for family in families() for noun in {one for some in family.nouns.values() for one in some})
    assert [noun for noun, count in nouns.items() if count > 1] == []
