destination: out/site
template:
  bootstrap: 5
reference:
  - title: Read a network
    contents:
      - read_network
      - network_spec
      - slice_network
  - title: Measure
    contents:
      - bipartivity_b1
      - bipartivity_b2
      - bipartivity
      - circuit_density
      - bipartivity_spectral
      - xmc_control
  - title: Test and estimate
    contents:
      - bipartivity_test
      - estimate_preference
      - compare_sides
      - infer_types
      - best_divisions
  - title: Report
    contents:
      - result_summaries
      - result_plots
      - result_tables
      - result_tidiers
      - reexports
      - write_certificate
      - check_certificate
  - title: Example networks
    contents:
      - example_network
      - starts_with("sample_")
      - paper_table
