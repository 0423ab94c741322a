use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use packing_model::{Plan, Problem};

use crate::plans::{awkward, chairs};

fn open((problem, plan): (Problem, Plan)) -> Xlsx<Cursor<Vec<u8>>> {
    Xlsx::new(Cursor::new(packing_report::xlsx(&problem, &plan).unwrap())).unwrap()
}

#[test]
fn the_four_sheets_hold_the_plan() {
    let mut book = open(chairs());
    assert_eq!(book.sheet_names(), ["Summary", "Steps", "Placements", "Leftovers"]);
    let mut last_row = |name: &str| {
        let sheet = book.worksheet_range(name).unwrap();
        let cells: Vec<_> = sheet.rows().next_back().unwrap().iter().map(Data::to_string).collect();
        (sheet.height(), cells.join("|"))
    };
    assert!(last_row("Summary").1.contains("|300|1200|"));
    let step = "1|1|CH-110|24|2 deep, 4 across, 3 high, upright, long side lengthwise|\
                on the floor, against the left wall|0|0|0|2|4|3|1";
    assert_eq!(last_row("Steps"), (2, step.to_owned()));
    assert_eq!(last_row("Placements"), (25, "1|1|CH-110|50|120|70|50|40|35|12.5|1".to_owned()));
    assert_eq!(last_row("Leftovers"), (2, "CH-110|3|no room left|50|40|35|12.5".to_owned()));
}

#[test]
fn no_name_is_a_formula() {
    let mut book = open(awkward());
    for name in book.sheet_names() {
        assert!(book.worksheet_formula(&name).unwrap().is_empty(), "{name} holds a formula");
    }
    assert_eq!(book.worksheet_range("Steps").unwrap()[(2, 2)], Data::String("=1+1".to_owned()));
}
