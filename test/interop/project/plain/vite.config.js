// Nothing for React, unlike the config beside the stories.
export default {};
