use crate::reading::{cargo, read, reads, refuses, warns};

fn list(columns: &str, cells: &str) -> String {
    format!("SKU;Size;{columns}\nA;6x4x3;{cells}")
}

#[test]
fn every_rule_can_come_from_a_column() {
    let cases = [
        ("This side up", "Yes", " up=h"),
        ("Keep upright?", "FALSE", ""),
        ("Upright only (Y/N)", "✓", " up=h"),
        ("Do not tilt", "x", " up=h"),
        ("Can be rotated", "no", " up=h"),
        ("Rotatable;Tiltable", "yes;no", " up=h"),
        ("Kippbar", "nein", " up=h"),
        ("Ne pas renverser", "oui", " up=h"),
        ("Este lado arriba", "Sí", " up=h"),
        ("不可倒置", "是", " up=h"),
        ("Vertical", "length, width", " up=lw"),
        ("Vertical", "height|width", " up=wh"),
        ("Vertical", "LH", " up=lh"),
        ("Orientation", "any", ""),
        ("Orientation", "This side up", " up=h"),
        ("Stackable", "N", " load=0"),
        ("Stackable (1=yes, 0=no)", "0", " load=0"),
        ("Stackable (yes/no)", "yes", ""),
        ("Stackable", "Non-stackable", " load=0"),
        ("Non-stackable", "1", " load=0"),
        ("no_stack", "true", " load=0"),
        ("Stacking not allowed", "no", ""),
        ("Nicht stapelbar", "ja", " load=0"),
        ("Non gerbable", "oui", " load=0"),
        ("No apilable", "si", " load=0"),
        ("是否可堆叠", "否", " load=0"),
        ("Max load (kg)", "80", " load=80"),
        ("max_load", "unlimited", ""),
        ("Max stacking weight", "0", " load=0"),
        ("Max weight on top (kg);Stackable", "80;no", " load=0"),
        ("floor_only", "yes", " floor"),
        ("Delivery stop", "3", " stop=3"),
        ("Stop No.", "2", " stop=2"),
        ("Priority", "-2", " priority=-2"),
        ("Priorität", "hoch", " priority=1"),
        ("Remarks", "Fragile, do not stack. This side up!", " up=h load=0"),
        ("Remarks", "Blue, for the spring range", ""),
    ];
    let cases =
        cases.map(|(columns, cells, rules)| (list(columns, cells), format!("1 A 6x4x3{rules}")));
    reads(&cases.each_ref().map(|(list, expected)| (list.as_str(), expected.as_str())));
}

#[test]
fn a_rule_far_down_an_empty_column_is_read() {
    let list = read(list("Do not stack", &format!("{}\nB;6x4x3;x", "\nA;6x4x3;".repeat(2_999))));
    assert_eq!(cargo(&list), "3000 A 6x4x3; 1 B 6x4x3 load=0");
}

#[test]
fn an_empty_cell_says_no_only_beside_ticks() {
    reads(&[
        (&list("Stackable", "x\nB;6x4x3;"), "1 A 6x4x3; 1 B 6x4x3 load=0"),
        (&list("Stackable", "no\nB;6x4x3;"), "1 A 6x4x3 load=0; 1 B 6x4x3"),
        (&list("Stackable", "\nB;6x4x3;"), "1 A 6x4x3; 1 B 6x4x3"),
    ]);
    warns(&[(&list("Stackable", "yes\nB;6x4x3;"), "1 A 6x4x3; 1 B 6x4x3", "read as yes")]);
}

#[test]
fn a_rule_that_is_not_understood_is_never_passed_over() {
    warns(&[
        (&list("Fragile", "yes"), "1 A 6x4x3", "may be a loading rule"),
        (&list("Max stack", "3"), "1 A 6x4x3", "may be a loading rule"),
        (&list("Refrain from stacking", "yes"), "1 A 6x4x3", "may be a loading rule"),
        (&list("Notes", "Stack 3 high at most"), "1 A 6x4x3", "may hold a loading rule"),
    ]);
    refuses(&[
        (&list("Stackable", "maybe"), "is neither yes nor no"),
        (&list("Stop", "0"), "count from 1"),
        (&list("Vertical", "sideways"), "is not the sides"),
    ]);
}
