use ihha_tabu::ConfigError;

/// The settings of IHHA. The defaults are the paper's Table 1.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Config {
    /// Individuals in each generation.
    pub population: u32,
    /// Generations after the first population.
    pub generations: u32,
    /// The chance that two parents are crossed, and not copied.
    pub crossover_probability: f64,
    /// The chance that two of a child's genes are swapped.
    pub mutation_probability: f64,
    /// The fittest individuals, which pass unchanged to the next generation.
    pub elites: u32,
    /// The local search runs on the first population, and again after this many generations.
    pub interval: u32,
    /// The share of the children that the local search then takes, drawn at random.
    pub local_search_share: f64,
    /// The weight of diversity in the fitness of Equation 22. Utilisation has the rest of 1.
    pub diversity_weight: f64,
    /// Whether chromosomes lose their ineffective genes (Section 3.2).
    pub adjustment: bool,
    /// Genes in each random chromosome of the first population.
    pub initial_length: u32,
    /// The share of the first population that the decoder's heuristics build.
    pub heuristic_share: f64,
    /// Stop after this many generations in a row with no fitter individual. With 0, never.
    pub patience: u32,
    /// The local search, unless [`run_with`](crate::Search::run_with) is given another.
    pub tabu: ihha_tabu::Config,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            population: 200,
            generations: 200,
            crossover_probability: 0.7,
            mutation_probability: 0.2,
            elites: 5,
            interval: 10,
            local_search_share: 0.5,
            diversity_weight: 0.3,
            adjustment: true,
            initial_length: 30,
            heuristic_share: 0.1,
            patience: 0,
            tabu: ihha_tabu::Config::default(),
        }
    }
}

impl Config {
    /// Finds the first setting that is outside its range.
    pub fn validate(&self) -> Result<(), ConfigError> {
        ConfigError::check("population", self.population, 2..=100_000)?;
        ConfigError::check("elites", self.elites, 0..=self.population - 1)?;
        ConfigError::check("interval", self.interval, 1..=u32::MAX)?;
        ConfigError::check("initial_length", self.initial_length, 1..=1_000)?;
        for (field, share) in [
            ("crossover_probability", self.crossover_probability),
            ("mutation_probability", self.mutation_probability),
            ("local_search_share", self.local_search_share),
            ("diversity_weight", self.diversity_weight),
            ("heuristic_share", self.heuristic_share),
        ] {
            ConfigError::check(field, share, 0.0..=1.0)?;
        }
        self.tabu.validate()
    }
}
