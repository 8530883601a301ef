<count>7</count>
