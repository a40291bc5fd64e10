import hoistwise
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.drawings.canvas import RED
from hoistwise.reports.drawings.catalogue import drawings
from support import EXAMPLES, table_rows


def drawn(**facts):
    result = hoistwise.review({"kind": "fatigue_detail", "basis": ["fem-1.001", "cmaa-70"], **facts})
    return drawings(result, result.root, Figures(result.design.system))


def test_each_named_detail_has_a_sketch_of_its_own_with_its_classes_and_its_crack():
    sketches = set()
    for row in table_rows("fatigue_details"):
        (drawing,) = drawn(detail=row["detail"])
        assert f"FEM notch case {row['notch_case']}" in drawing.svg
        assert f"CMAA category {row['category']}" in drawing.svg
        assert f'stroke="{RED}"' in drawing.svg
        sketches.add(drawing.svg.partition("</title>")[2])
    assert len(sketches) == len(table_rows("fatigue_details"))


def test_a_detail_known_only_by_its_class_is_not_sketched():
    assert not drawn(notch_case="K3")


def test_of_a_girders_details_the_one_that_governs_is_sketched_as_it_is_loaded():
    result = hoistwise.review(EXAMPLES / "single-girder-10-t.yaml")  # its seam is K0, and its diaphragms are K3
    (drawing,) = drawings(result, result.parts["bridge.girder.fatigue"], Figures("si"))
    assert "FEM notch case K3" in drawing.svg
    (seam,) = drawings(result, result.parts["bridge.girder.seam_fatigue"], Figures("si"))
    assert seam.caption.startswith("The flange that the wheels run on")  # the trolley hangs, and there is no rail
