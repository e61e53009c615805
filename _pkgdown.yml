destination: out/site
template:
  bootstrap: 5
reference:
  - title: Measure
    contents:
      - bipartivity_b1
      - bipartivity_b2
      - bipartivity
      - circuit_density
      - bipartivity_spectral
      - xmc_control
  - title: Let others check
    contents:
      - write_certificate
      - check_certificate
  - title: Make a finding
    contents:
      - bipartivity_test
      - estimate_preference
      - compare_sides
      - infer_types
      - best_divisions
      - result_plots
      - result_summaries
      - result_tables
      - result_tidiers
  - title: Get a network
    contents:
      - read_network
      - network_spec
      - slice_network
      - example_network
      - starts_with("sample_")
      - paper_table
