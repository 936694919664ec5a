from catalogue.models.applications import Application
from catalogue.models.base import CatalogueRow, Revision
from catalogue.models.changes import Change
from catalogue.models.company import Company
from catalogue.models.factors import Factor, HouseFigure
from catalogue.models.ledger import SeededFixtures, SeededRow
from catalogue.models.methods import FactorValue, MachineFactor, MethodExample, MethodFactor, TableMethod
from catalogue.models.others import OtherName, OtherSize
from catalogue.models.ranges import CouplingType, Element, Maker, Range, RangeNote
from catalogue.models.sizes import ElementRating, Hub, Size, Version
from catalogue.models.standards import Flywheel, Keyway, MotorFrame, MotorOutput, StandardBore, TaperBush

# Each model comes after those it refers to.
CATALOGUE_MODELS: tuple[type[CatalogueRow], ...] = (
    Maker,
    TableMethod,
    Range,
    RangeNote,
    CouplingType,
    Element,
    Size,
    Hub,
    Version,
    ElementRating,
    StandardBore,
    Factor,
    HouseFigure,
    Application,
    MethodFactor,
    FactorValue,
    MachineFactor,
    MethodExample,
    MotorFrame,
    MotorOutput,
    Keyway,
    Flywheel,
    TaperBush,
    OtherSize,
    OtherName,
)
