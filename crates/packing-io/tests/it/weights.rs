use crate::reading::{reads, refuses, warns};

fn list(columns: &str, cells: &str) -> String {
    format!("SKU;Size (cm);Cartons;{columns}\nA;60x40x35;100;{cells}")
}

const BOXES: &str = "100 A 60x40x35cm 9kg";

#[test]
fn the_gross_weight_of_one_box_is_found() {
    for (columns, cells) in [
        ("Total weight (kg)", "900"),
        ("Gesamtgewicht kg", "900"),
        ("总毛重(kg)", "900"),
        ("Total weight per carton (kg)", "9"),
        ("N.W./ctn (kg);G.W./ctn (kg)", "8;9"),
        ("Net weight per carton (kg);Total gross weight (kg)", "8;900"),
        ("Weight (kg);Volumetric weight (kg)", "9;16.8"),
        ("Pcs;Unit weight (kg);Total weight (kg)", "600;1.5;900"),
        ("G.W. (kg);Total G.W. (kg)", "9;900"),
        ("G.W./ctn (kg);Total G.W. (kg)", ";900"),
        ("Gross weight (kg)", "9"),
    ] {
        reads(&[(&list(columns, cells), BOXES)]);
    }
}

#[test]
fn a_weight_that_may_be_the_rows_is_settled_by_clues_or_refused() {
    warns(&[
        (&list("G.W. (kg)", "900\nTotal;;100;900"), BOXES, "the totals row adds it up"),
        (&list("G.W. (kg)", "900"), BOXES, "denser than steel"),
        (&list("Weight (kg)", "900\nTotal;;100;900"), BOXES, "whole row"),
        (&list("Weight (kg)", "900"), "100 A 60x40x35cm 900kg", "--column total_weight=D"),
        (&list("G.W. (kg)", "200"), "100 A 60x40x35cm 200kg", "--column total_weight=D"),
    ]);
    reads(&[(&list("G.W. (kg)", "200\nTotal;;100;20000"), "100 A 60x40x35cm 200kg")]);
    refuses(&[(
        &list("Weight (kg)", "200\nTotal;;100;200"),
        "--column weight=D or --column total_weight=D",
    )]);
}

#[test]
fn a_doubtful_weight_has_a_warning() {
    warns(&[
        (&list("Weight", "9"), BOXES, "read as kg"),
        ("SKU,Size (in),Weight\nA,24x16x12,20", "1 A 24x16x12in 20lb", "read as lb"),
        (&list("Net weight per carton (kg)", "9"), BOXES, "net weight"),
        (&list("kg/ctn;Total kg", "9;1900"), BOXES, "the row's total is 1900"),
        (&list("Pcs;Unit weight (kg)", "600;9"), BOXES, "one piece"),
        (
            &list("kg", "9\nB;6x4x3;1;"),
            "100 A 60x40x35cm 9kg; 1 B 6x4x3cm",
            "no weight is given in row 3",
        ),
    ]);
    refuses(&[
        (&list("kg", "-9"), "is not a weight"),
        (&list("N.W./G.W. (kg)", "8/9"), "is not a number"),
    ]);
}
