pub fn total(games: Vec<(char, Option<u32>)>) -> u32 {
    let mut sum = 0;
    for (_, Some(score)) in games {
        sum += score;
    }
    sum
}
