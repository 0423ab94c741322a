use br_bench::{Goal, OrLibrary};
use packing_model::{Size, Vertical};

#[test]
fn the_goal_follows_the_cargo_and_can_be_overruled() {
    let file = |boxes| OrLibrary::parse(&format!("1\n1 7\n4 4 4\n1\n1 2 1 2 1 2 1 {boxes}"));
    assert_eq!(file(9).unwrap().goal(), Goal::FillOne);
    let fleet = file(40).unwrap();
    assert_eq!(fleet.goal(), Goal::FewestContainers);
    assert_eq!(fleet.problem(1, Goal::FillOne).unwrap().containers()[0].count, Some(1));
}

#[test]
fn a_row_that_lacks_a_flag_is_read_with_a_warning() {
    let file = OrLibrary::parse("1\r\n1\r\n\r\n30 30 30\r\n1\r\n1 5 1 7 11 1 4\r\n").unwrap();
    assert_eq!(file.warnings(), ["line 6: box type 1 lacks a flag; read as 1"]);
    let item = file.problem(1, Goal::FillOne).unwrap().items()[0].clone();
    assert_eq!(
        (item.size, item.vertical, item.quantity),
        (Size::whole(5, 7, 11), Vertical::ANY, 4)
    );
}

#[test]
fn faults_name_their_line() {
    for (text, number, start) in [
        ("", 1, "line 1: the file ends before the number of instances"),
        ("4000000000\n1\n9 9 9\n1\n1 2 1 2 1 2 1 5", 1, "line 5: the file ends before an"),
        ("1\n1\n9 9\n", 1, "line 3: expected the container's"),
        ("1\n1\n9 9 9\n1\n1 2 1 2 3 2 1 5", 1, "line 5: expected a box type"),
        ("1\n1\n9 9 9\n1\n1 2 1 -2 1 2 1 5", 1, "line 5: expected a box type"),
        ("1\n1\n9 9 9\n1\n1 2 1 2 1 2 1 5\n2", 1, "line 6: text follows"),
        ("1\n1\n9 9 9\n1\n1 0 1 2 1 2 1 5", 1, "line 2: instance 1: items[0].length"),
        ("1\n1\n9 9 9\n1\n1 2 1 2 1 2 1 5", 0, "there is no instance 0; give 1 to 1"),
    ] {
        let read = OrLibrary::parse(text).and_then(|file| file.problem(number, file.goal()));
        let message = read.unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
#[ignore = "needs the shared data"]
fn loh_and_nee_fill_one_container_and_ivancic_needs_579() {
    let loh_nee = OrLibrary::parse(&crate::shared("benchmarks/thpack8.txt")).unwrap();
    assert_eq!((loh_nee.instance_count(), loh_nee.goal()), (15, Goal::FillOne));

    let ivancic = OrLibrary::parse(&crate::shared("benchmarks/thpack9.txt")).unwrap();
    assert_eq!((ivancic.goal(), ivancic.warnings().len()), (Goal::FewestContainers, 3));
    let bounds = (1..=47).map(|number| {
        let problem = ivancic.problem(number, ivancic.goal()).unwrap();
        let cargo = problem.items().iter().map(|item| item.size.volume() * item.quantity as f64);
        (cargo.sum::<f64>() / problem.containers()[0].size.volume()).ceil()
    });
    assert_eq!(bounds.sum::<f64>(), 579.0);
}
