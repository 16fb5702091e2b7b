foreach(name divisors context_in_code custom_reducer custom_step added_force adjacency_list steady_growth
             paper_steps animation)
  hasse_add_program(example_${name} ${name}.cpp)
  hasse_compile_quickly(example_${name})
endforeach()
