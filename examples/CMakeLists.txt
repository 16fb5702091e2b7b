foreach(name divisors context_in_code custom_reducer custom_step adjacency_list steady_growth)
  hasse_add_program(example_${name} ${name}.cpp)
  hasse_compile_quickly(example_${name})
endforeach()
