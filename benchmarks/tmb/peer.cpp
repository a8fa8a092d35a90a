// The peer of docs/performance.md: two likelihoods for TMB, with an animal in each row of `caught`.
// Each logit is a part that belongs to the animal plus one that belongs to the occasion.
#include <TMB.hpp>

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_INTEGER(closed);
  DATA_IMATRIX(caught);
  DATA_IVECTOR(first);  // occasions of the first and last capture, from 0
  DATA_IVECTOR(last);
  DATA_MATRIX(covariates);
  PARAMETER_VECTOR(slopes);
  PARAMETER_VECTOR(by_time);
  PARAMETER_VECTOR(others);
  const int occasions = caught.cols();
  const vector<Type> own = covariates * slopes;
  Type log_likelihood = 0;

  if (closed) {  // Huggins: p(~time + sex + weight + c), given a capture
    for (int i = 0; i < caught.rows(); i++) {
      Type history = 1, never = 1;
      for (int t = 0; t < occasions; t++) {
        Type p = invlogit(own(i) + by_time(t));
        never *= 1 - p;
        if (t > first(i)) p = invlogit(own(i) + by_time(t) + others(0));
        history *= caught(i, t) ? p : 1 - p;
      }
      log_likelihood += log(history / (1 - never));
    }
  } else {  // Cormack-Jolly-Seber: Phi(~sex + weight + time) p(~time)
    const vector<Type> p = invlogit(others);
    for (int i = 0; i < caught.rows(); i++) {
      Type known = 1, never = 1;
      for (int t = occasions - 2; t >= first(i); t--) {
        Type phi = invlogit(own(i) + by_time(t));
        if (t >= last(i)) {
          never = 1 - phi + phi * (1 - p(t)) * never;
        } else {
          known *= phi * (caught(i, t + 1) ? p(t) : 1 - p(t));
        }
      }
      log_likelihood += log(known * never);
    }
  }
  return -log_likelihood;
}
