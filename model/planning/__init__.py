"""Changes of land use, and the optimiser that finds the cheapest plan of measures.

The problem
-----------
A *measure* converts land, cuts a pressure such as fertiliser, or installs a practice such as buffer strips. It acts on
a *stock*: the km², people, heads, centners or t/yr that a catchment has. A *plan* gives the share of its stock, from 0
to 1, on which each measure acts in each catchment. The *criteria* of a plan are its cost, and then the load in t/yr of
one or two elements at the place of the target. The optimiser solves

    minimise     weights · Σ criteria[c](plan[:, c])           summed over the catchments c
    subject to   Σ criteria[c](plan[:, c]) ≤ caps              the budget and the target loads
                 0 ≤ plan ≤ upper bounds, and no stock is used twice

The criteria always come from the full load model, and need not be linear in the plan.

The method
----------
Only the caps couple the catchments, so the problem yields to Dantzig–Wolfe decomposition, and the time grows in
proportion to the number of catchments.

1. *Column generation* alternates between two problems. A *column* is a plan for the whole basin. The restricted
   *master problem*, a small linear programme, finds the best weighted mix of the columns so far, and a *shadow price*
   for each cap. The *pricing subproblem* then finds each catchment's best plan at those prices, and these together are
   the next column. It ends when that column would not improve the mix.
2. *Rounding* turns the mix into one plan, in which all but a few catchments follow a single column.
3. If the problem is linear, that plan is the proven optimum. If not, a *local search* in the catchments nearest to the
   margin tries to close the duality gap, and the result is the best plan found.

Arrays
------
    plan                      (measures, catchments)    shares
    criteria by catchment     (criteria, catchments)    money, then t/yr for each element
    totals, caps              (criteria,)               the same, for the whole basin
    weights, prices           (criteria,)               units of the objective for each unit of the criterion

`rows` are positions of catchments. Costs are in the user's own currency.

The modules, in the order to read them
--------------------------------------
    problem              measures, their limits, and the criteria of a plan
    plan_search          the entry point, which runs the three steps
    column_generation    step 1, with `master_problem`, `subproblem` and the subproblem's `neighbourhood`
    rounding             step 2
    local_search         step 3, with its `starting_plans`; `linearity` tells whether it is needed
    cost_curve           the trade-off between cost and load
    attribution          each measure's part in a plan's cut
    changes              what measures do to the catchments; scenarios use it too
"""
