use br_bench::{Goal, Instance, InstanceError, OrLibrary, generate, generate_from_seed};
use packing_model::{Size, Vertical};

#[test]
fn the_first_instance_has_its_published_cargo() {
    let problem = generate(1, 1).unwrap();
    let cargo: Vec<_> = problem.items().iter().map(|item| (item.size, item.quantity)).collect();
    let sizes = [Size::whole(108, 76, 30), Size::whole(110, 43, 25), Size::whole(92, 81, 55)];
    assert_eq!(cargo, [(sizes[0], 40), (sizes[1], 33), (sizes[2], 39)]);
    assert_eq!(problem.items()[0].vertical, Vertical::UPRIGHT);
    assert_eq!(problem.containers()[0].count, Some(1));
}

#[test]
fn any_seed_gives_varied_cargo() {
    assert_eq!(generate_from_seed(7, 2_502_605), generate(7, 2));
    for seed in [0, 1, (1 << 31) - 1, u64::MAX] {
        let problem = generate_from_seed(15, seed).unwrap();
        assert_ne!(problem.items()[0].size, problem.items()[1].size);
    }
}

#[test]
fn names_outside_the_sets_are_refused() {
    assert_eq!("BR15:100".parse::<Instance>().unwrap().to_string(), "br15:100");
    assert_eq!("br16:1".parse::<Instance>(), Err(InstanceError::Class(16)));
    assert_eq!("br1:0".parse::<Instance>(), Err(InstanceError::Number(0)));
    assert_eq!("br1".parse::<Instance>(), Err(InstanceError::NotAName("br1".into())));
}

#[test]
#[ignore = "needs the shared data"]
fn all_1600_equal_the_published_files() {
    for class in 0..=15 {
        let text = crate::shared(&format!("benchmarks/br/BR{class}.txt"));
        let file = OrLibrary::parse(&text).unwrap();
        assert_eq!((file.instance_count(), file.goal()), (100, Goal::FillOne));
        for number in 1..=100 {
            let ours = generate(class, number).unwrap();
            let published = file.problem(number as usize, Goal::FillOne).unwrap();
            assert_eq!(ours, published.with_units(ours.units()), "br{class}:{number}");
        }
    }
}
