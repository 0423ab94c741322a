use crate::plans::{awkward, chairs, rows};

#[test]
fn every_box_is_placed_or_left_out() {
    let (problem, plan) = chairs();
    let text = packing_report::csv(&problem, &plan);
    let lines: Vec<_> = text.lines().collect();
    assert_eq!(lines.len(), 1 + 24 + 1);
    assert_eq!(
        lines[0],
        "load,container,step,item,quantity,x,y,z,dx,dy,dz,length_unit,weight,weight_unit,stop,left_out_because"
    );
    assert_eq!(lines[24], "1,van,1,CH-110,1,50,120,70,50,40,35,cm,12.5,kg,1,");
    assert_eq!(lines[25], ",,,CH-110,3,,,,,,,,12.5,kg,1,no room left");
}

#[test]
fn no_name_is_a_formula() {
    let (problem, plan) = awkward();
    let names: Vec<_> = rows(&problem, &plan).into_iter().map(|row| row["item"].clone()).collect();
    assert_eq!(names[1..3], ["'=1+1", "'@SUM(A1);'-2"]);
    assert_eq!(names[5..], ["bell  line", "椅子 & Stühle", "'=1+1"]);
    assert!(packing_report::csv(&problem, &plan).starts_with('\u{feff}'));
}
